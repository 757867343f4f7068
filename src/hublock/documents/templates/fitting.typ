#import "page.typ": *
#show: sheet
#set text(11pt)
#let words = data.words
#let titled(title) = heading(in-line(title))
#let step(said, placed: abreast) = {
  if said in data.dangers { text(fill: colours.fail, placed(said, style: strong)) } else { placed(said) }
}

#block(height: 1fr, width: 100%, fitted({
  if data.warnings != () {
    block(width: 100%, inset: 7pt, stroke: (left: 3pt + colours.consult), fill: colours.consult.lighten(91%), {
      data.warnings.map(abreast.with(style: strong)).join(parbreak())
    })
  }
  facts(data.facts)
  if data.conditions != () {
    titled(words.conditions)
    list(..data.conditions.map(step))
  }
  titled(words.prepare)
  enum(..data.prepare.map(step))
  grid(columns: (1fr, auto), column-gutter: 7mm, {
    titled(words.tighten)
    enum(start: data.prepare.len() + 1, ..data.tighten.map(step.with(placed: stacked)))
    let (headings, ..stages) = data.stages
    if stages != () {
      table(
        columns: (1fr, auto, auto, auto), stroke: rule, inset: 6.5pt, align: (left, right, right, center).map(side => side + horizon),
        ..(..headings, words.done).map(name => text(fill: grey, stacked(name))),
        ..stages.map(((name, ..torques)) => (
          in-line(name), ..torques.map(torque => text(12pt, weight: "bold", stacked(torque))),
          ((box(width: 4mm, height: 4mm, stroke: 0.5pt),) * data.hubs).join(h(2mm)),
        )).flatten(),
      )
    }
  }, if data.picture != none { drawn(data.picture, width: 78mm) })
  for (title, lines) in data.afterwards {
    titled(title)
    list(..lines.map(step))
  }
  v(6mm)
  grid(columns: (1fr, 1fr, 0.6fr), column-gutter: 5mm, ..words.to_sign.map(name => {
    block(width: 100%, stroke: (top: 0.5pt), inset: (top: 3pt), text(9pt, fill: grey, in-line(name)))
  }))
}))
