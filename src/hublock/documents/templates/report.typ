#import "page.typ": *
#import "working.typ": question, steps
#show: sheet
#let (headings, said) = (data.headings, data.said)

#block(height: 1fr, width: 100%, fitted({
  let colour = colours.at(data.verdict)
  table(
    columns: (auto, 1fr), inset: (x: 6pt, y: 5.5pt), stroke: (x, y) => (bottom: rule),
    fill: (x, y) => if data.answers.at(y).last() { colour.lighten(91%) },
    ..data.answers.map(((name, words, is_verdict)) => (
      if is_verdict { text(11pt, fill: colour, strong(upper(said.verdict))) } else { text(11pt, fill: grey, name) },
      text(11pt, wrapped(words)),
    )).flatten(),
  )
  if data.see_to != () [
    = #headings.see_to
    #list(..data.see_to)
  ]
  if data.stress != none { said.by_elements }
  v(3mm)
  if data.drawing == none { said.no_drawing } else {
    drawn(data.drawing, width: 180mm)
  }
}))
#block(breakable: false)[
  = #headings.signatures
  #if data.scope != none {
    show "--design": box
    block(strong(data.scope))
  }
  #said.made_by
  #table(
    columns: (auto, 1fr, 0.6fr, 1fr), rows: (auto, 10mm), stroke: rule, align: horizon,
    ..("", ..said.to_sign).map(text.with(fill: grey)),
    ..said.signers.map(signer => (signer, [], [], [])).flatten(),
  )
]
#pagebreak(weak: true)
#set text(9.5pt)

#block(below: 0.8em, [
  #text(14pt, strong(headings.calculation))
  #if data.scope != none [#h(0.6em) #data.verdict_line]
])
#grid(columns: (1fr, 1.15fr), column-gutter: 8mm, [= #headings.duty
  #facts(data.duty)], [= #headings.result
  #facts(data.result)])
= #headings.checks
#table(
  columns: (1fr, auto, auto, auto, auto, auto), inset: (x: 4pt, y: 2.6pt),
  stroke: (x, y) => (bottom: rule), align: (left, right, right, right, left, left).map(side => side + horizon),
  table.header(..headings.of_checks.map(text.with(fill: grey))),
  ..data.checks.map(((name, demand, capacity, margin, verdict, basis, colour)) => {
    (name, demand, capacity, margin, strong(text(fill: colours.at(colour), verdict)), basis)
  }).flatten(),
)

#for (title, lines) in data.sections [
  = #title
  #list(..lines)
]

#if data.machine != none {
  let (sketch, curves) = (data.machine.sketch, data.machine.curves)
  block(breakable: false)[
    = #data.machine.heading
    #grid(columns: (98mm, 70mm), column-gutter: 8mm, drawn(sketch.side, width: 100%), drawn(sketch.end, width: 100%))
    #text(9pt, fill: grey, sketch.key)
  ]
  if curves != none {
    block(breakable: false)[
      = #headings.running
      #grid(columns: (1fr, 1fr), column-gutter: 4mm, ..curves.charts.map(drawn.with(width: 100%)))
      #text(9pt, fill: grey, curves.notes)
    ]
  }
}

#let half = calc.ceil(data.figures.len() / 2)
#grid(columns: (1.9fr, 1fr), column-gutter: 5mm, [= #headings.figures
  #set text(9pt)
  #grid(columns: (1fr, 1.25fr), column-gutter: 5mm, facts(data.figures.slice(0, half)), facts(data.figures.slice(half)))
], [= #headings.machining
  #set text(9pt)
  #facts(data.machining)
  #if data.parts_list != () [
    = #headings.parts_list
    #facts(data.parts_list)
  ]])

= #headings.working
#said.method

#for asked in data.questions { question(asked) }

= #headings.symbols
#block(text(8.5pt, grid(
  columns: (auto, 1fr) * 3, column-gutter: 0.7em, row-gutter: 0.5em,
  ..data.symbols.map(((symbol, meaning)) => (eval(symbol, mode: "math"), narrow(meaning))).flatten(),
)))

= #headings.bases
#facts(data.bases)

#if data.stress != none {
  for member in data.stress.members {
    block(breakable: false)[
      = #member.heading
      #member.about
      #facts(member.facts)
      #drawn(member.picture, width: 100%)
    ]
  }
  heading(headings.left_out)
  list(..data.stress.left_out, ..data.stress.remarks)
}

= #headings.not_checked
#list(..data.not_checked)

#if data.errata != () [
  = #headings.errata
  #list(..data.errata)
]

#if data.appendix != none [
  = #data.appendix.heading
  #block(sticky: true, below: 0.9em, data.appendix.conclusion.text)
  #steps(data.appendix.lines)
]

#if data.alternatives != none {
  import "alternatives.typ": alternatives
  alternatives(data.alternatives)
}
