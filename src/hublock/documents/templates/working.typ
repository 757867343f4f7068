// The working: each question, its conclusion, and the steps that lead to it.
#import "page.typ": accent, colours, grey, rule

#let formula(source) = math.equation(math.display(eval(source, mode: "math")))
#let aside(words) = if words != "" { block(above: 0.6em, below: 0.6em, text(9pt, fill: grey, emph(words))) }

// Figures that would have to shrink below this are set as text, which can break.
#let least-scale = 0.75

// A short formula stands beside its title. A longer one goes below it, on two rows if need be.
#let step(line) = layout(room => {
  let (indent, beside) = (7mm, 56mm)
  let number = text(fill: grey)[#line.number.]
  let basis = align(right, text(9pt, fill: grey, line.basis))
  let basis-width = calc.max(16mm, measure(basis).width + 1mm)
  let symbols = formula(line.symbols)
  let answer = [#if line.figures != none { formula("= " + line.figures) } #formula(line.relation) #strong(line.answer)]
  let whole = [#symbols #answer]
  let tight(row) = text(top-edge: "bounds", bottom-edge: "bounds", row)
  if measure(whole).width <= room.width - indent - beside - basis-width {
    return grid(
      columns: (indent, beside, 1fr, basis-width), align: horizon,
      number, pad(right: 2mm, line.title), tight(whole), basis,
    )
  }
  grid(columns: (indent, 1fr, basis-width), number, line.title, basis)
  let free = room.width - indent
  for row in if measure(whole).width <= free { (whole,) } else { (symbols, answer) } {
    let width = measure(row).width + 2pt
    let fitted = if row == answer and free / width < least-scale {
      [\= #line.figures_text #line.relation #strong(line.answer)]
    } else {
      scale(calc.min(1, free / width) * 100%, reflow: true, box(width: width, tight(row)))
    }
    block(above: 0.5em, below: 0pt, pad(left: indent, fitted))
  }
})

#let steps(lines) = for line in lines {
  block(breakable: false, width: 100%, above: 0.45em, below: 0pt, inset: (bottom: 0.45em), stroke: (bottom: rule), {
    aside(line.note)
    step(line)
  })
}

#let question(asked) = {
  let (verdict, answer, text: words) = asked.conclusion
  let colour = if verdict == none { accent } else { colours.at(verdict) }
  block(
    sticky: true, breakable: false, width: 100%, above: 0.9em, below: 0.5em, inset: (x: 6pt, y: 4.5pt),
    stroke: (left: 2pt + colour), fill: colour.lighten(93%),
    [#strong(asked.heading) #h(0.4em) #strong(text(fill: colour, answer)) #words],
  )
  steps(asked.lines)
  aside(asked.note)
}
