#import "page.typ": *
#show: sheet.with("Calculation of a shaft-hub connection")

#let bar(used, verdict) = if used != none {
  box(width: 34mm, height: 2.6mm, stroke: 0.4pt + grey, align(left, box(
    width: calc.min(used, 1) * 100%, height: 100%, fill: colours.at(verdict),
  )))
}

#block(height: 1fr, width: 100%, fitted({
  let colour = colours.at(data.verdict)
  block(width: 100%, inset: 7pt, stroke: (left: 3pt + colour), fill: colour.lighten(91%), {
    text(13pt, weight: "bold", fill: colour, upper(data.verdict))
    h(0.8em)
    [#data.verdict_line #data.first_reason]
    if data.warned { strong[ The recommended method asks for more: see the warnings on the next page.] }
    if data.stress != none { [ By finite elements: #data.stress.members.map(member => member.finding).join(" ")] }
  })
  set text(9.5pt)
  grid(columns: (1fr, 1.15fr), column-gutter: 8mm, [= Duty
    #facts(data.duty)], [= Result
    #facts(data.result)])
  [= Checks]
  table(
    columns: (1fr, auto, auto, auto, auto, auto, auto), inset: (x: 4pt, y: 2.6pt),
    stroke: (x, y) => (bottom: rule), align: (left, right, right, left, right, left, left).map(side => side + horizon),
    ..("Check", "Demand", "Capacity", "Utilisation", "", "Verdict", "Basis").map(text.with(fill: grey)),
    ..data.checks.map(check => {
      let (name, demand, capacity, used, verdict, basis) = check.cells
      (name, demand, capacity, bar(check.used, verdict), used, strong(text(fill: colours.at(verdict), verdict)), basis)
    }).flatten(),
  )
  for (title, lines) in data.sections.filter(one => one.at(0) == "Requirements") [
    = #title
    #list(..lines)
  ]
  if data.drawing == none [There is no drawing, since the given hub is no larger than the part.] else {
    drawn(data.drawing, width: 180mm)
  }
}))
#pagebreak(weak: true)

#for (title, lines) in data.sections.filter(one => one.at(0) != "Requirements") [
  = #if title == "Notes" [Assumptions and notes] else { title }
  #list(..lines)
]

#grid(columns: (1fr, 1fr), column-gutter: 8mm, [= The part's figures
  #facts(data.figures)], [= Machining
  #facts(data.machining)
  = Parts list
  #facts(data.parts_list)])

= Working
#data.method Each line of figures gives its result in any consistent units. A limit is rounded to the safe side.

#let formula(source) = math.equation(math.display(eval(source, mode: "math")))
#for (index, step) in data.steps.enumerate() {
  block(breakable: false, width: 100%, above: 0.7em, inset: (bottom: 0.6em), stroke: (bottom: rule), {
    [#text(fill: grey)[#(index + 1).] #step.title #h(1fr) #text(9pt, fill: grey, step.basis)]
    let symbols = formula(step.symbols)
    let figures = [#formula("= " + step.figures + " =") #strong(step.answer)]
    pad(left: 6mm, layout(room => {
      let whole = [#symbols #figures]
      for row in if measure(whole).width <= room.width { (whole,) } else { (symbols, figures) } {
        let width = measure(row).width
        set text(top-edge: "bounds", bottom-edge: "bounds")
        block(above: 0.6em, below: 0.6em, scale(calc.min(1, room.width / (width + 2pt)) * 100%, reflow: true, box(width: width + 2pt, row)))
      }
    }))
  })
}

= Symbols
#block(text(9pt, grid(
  columns: (auto, 1fr, auto, 1fr), column-gutter: 0.8em, row-gutter: 0.55em,
  ..data.symbols.map(((symbol, meaning)) => (eval(symbol, mode: "math"), meaning)).flatten(),
)))

= Basis of the rules
#facts(data.bases)

#if data.stress != none {
  for member in data.stress.members {
    block(breakable: false)[
      = The #member.name by finite elements
      Axisymmetric and linear elastic, with quadratic elements. #member.finding
      #facts(member.facts)
      #drawn(member.picture, width: 100%)
    ]
  }
  [= What the finite-element model leaves out]
  list(..data.stress.left_out, ..data.stress.remarks)
}

= Not checked
#list(..data.not_checked)

= Errata that touch this part
#if data.errata == () [None: its figures are used as printed.] else { list(..data.errata) }

#block(breakable: false)[
  = Signatures
  This calculation was made by #data.program from the duty on page 1. It is not approved by the part's maker.
  #table(
    columns: (auto, 1fr, 0.6fr, 1fr), rows: (auto, 11mm), stroke: rule, align: horizon,
    ..("", "Name", "Date", "Signature").map(text.with(fill: grey)),
    [Calculated by], [], [], [], [Checked by], [], [], [],
  )
]
