// What the report and the fitting sheet share. All text comes in as data, and is shown as it is.
#let data = json(bytes(sys.inputs.content))
#let ink = rgb("#14202b")
#let accent = rgb("#1f3a5f")
#let grey = rgb("#55616d")
#let rule = 0.4pt + rgb("#c9d1d9")
#let colours = (pass: rgb("#17693a"), consult: rgb("#8a5a00"), fail: rgb("#b3261e"))

// A word too long for its line may break anywhere.
#let wrapped(words) = {
  show regex("\S{40,}"): word => word.text.clusters().map(box).join()
  words
}

#let sheet(kind, body) = {
  set document(title: kind + ": " + data.part, date: datetime.today())
  set text(
    font: ("Libertinus Serif", "Noto Serif CJK SC", "Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC"),
    size: 10pt, fill: ink, ligatures: false, hyphenate: false,
  )
  set page(paper: "a4", margin: (x: 15mm, top: 14mm, bottom: 18mm), footer: context {
    set text(8pt, fill: grey)
    [#kind · #data.part #h(1fr) #data.program · #data.date · page #counter(page).display("1 of 1", both: true)]
  })
  set par(leading: 0.5em)
  set list(spacing: 0.6em)
  set enum(spacing: 0.6em)
  show heading: it => block(above: 1.1em, below: 0.55em, sticky: true, text(11.5pt, fill: accent, it.body))
  text(10pt, fill: grey, upper(kind), tracking: 0.06em)
  block(above: 0.6em, below: 0.7em, [#text(18pt, weight: "bold", wrapped(data.part)) #h(0.6em) #text(11pt, data.about)])
  let blank = box(width: 100%, height: 0.7em, stroke: (bottom: rule))
  grid(
    columns: (auto, 1fr, auto, 1fr), column-gutter: 0.7em,
    ..(("Project", data.project), ("Tag", data.tag))
      .map(((name, words)) => (text(fill: grey, name), if words == "" { blank } else { strong(wrapped(words)) }))
      .flatten(),
  )
  block(above: 0.7em, below: 0.7em, line(length: 100%, stroke: 0.8pt + accent))
  body
}

#let facts(pairs) = table(
  columns: (auto, 1fr), stroke: (x, y) => (bottom: rule), inset: (x: 0pt, y: 2.6pt), column-gutter: 0pt,
  ..pairs.map(((name, value)) => (pad(right: 0.9em, text(fill: grey, name)), wrapped(value))).flatten(),
)

#let drawn(svg, ..size) = image(bytes(svg), format: "svg", ..size)

// Shrinks what would not fit, so that nothing is cut off or pushed to another page.
#let fitted(body) = layout(room => {
  let needed = measure(body, width: room.width).height
  if needed <= room.height { return body }
  let share = room.height / needed
  scale(share * 100%, reflow: true, origin: top + left, block(width: room.width / share, body))
})
