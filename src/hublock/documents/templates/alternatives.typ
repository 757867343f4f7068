// The locking device beside a key and a press fit, on one page.
#import "page.typ": *

#let alternatives(compared) = page(block(height: 100%, width: 100%, fitted({
  text(14pt, strong(compared.heading))
  block(text(11pt, compared.headline))
  align(center, drawn(compared.picture, width: 165mm))
  let (names, (verdict, ..verdicts), ..rows) = compared.table
  let joints = compared.joints
  let in_use = range(3).map(at => (joints.first().in_use.at(at).first(), ..joints.map(joint => joint.in_use.at(at).last())))
  table(
    columns: (auto, 1fr, 1fr, 1fr), stroke: (x, y) => (bottom: rule), inset: (x: 4pt, y: 2.8pt),
    ..names.map(strong),
    text(fill: grey, verdict),
    ..joints.zip(verdicts).map(((joint, cell)) => strong(text(fill: colours.at(joint.verdict), cell))),
    ..(rows + in_use).map(((name, ..cells)) => (text(fill: grey, name), ..cells.map(wrapped))).flatten(),
  )
  for joint in joints {
    block(above: 1em, below: 0.6em)[#strong(text(fill: colours.at(joint.verdict), joint.name)) #h(0.4em) #joint.finding]
    list(..joint.see_to)
  }
  block(above: 1.2em, text(9pt, fill: grey, compared.notes))
})))
