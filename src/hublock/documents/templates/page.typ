// What the report and the fitting sheet share. All text comes in as data, and is shown as it is.
#let data = json(bytes(sys.inputs.content))
#let ink = rgb("#14202b")
#let accent = rgb("#1f3a5f")
#let grey = rgb("#55616d")
#let rule = 0.4pt + rgb("#c9d1d9")
#let colours = (pass: rgb("#17693a"), consult: rgb("#8a5a00"), fail: rgb("#b3261e"))

#let chinese-fonts = ("Noto Serif SC", "Noto Serif CJK SC", "Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC")
// Libertinus comes first, or the dot of N·m would be an em wide. Chinese keeps its own quotation marks and dashes.
#let fonts(language) = (
  if language == "zh" { (name: "Libertinus Serif", covers: regex("[^“”‘’—…]")) } else { "Libertinus Serif" },
  ..chinese-fonts,
)
#let languages = sys.inputs.languages.split(",")

// On a sheet in two languages, a text that differs between them is a dictionary of both.
#let texts(words) = if type(words) == dictionary { (words.first, words.second) } else { (words,) }
#let versions(words, style: it => it) = {
  let said = texts(words).zip(languages).filter(((version, _)) => version != "")
  said.map(((version, language)) => text(lang: language, font: fonts(language), style(version)))
}
#let in-line(words, ..style) = versions(words, ..style).join(" / ")
#let stacked(words, ..style) = versions(words, ..style).join(linebreak())
#let abreast(words, ..style) = if type(words) == str { stacked(words, ..style) } else {
  grid(columns: (1fr, 1fr), column-gutter: 5mm, ..versions(words, ..style))
}

// The Chinese font has no bold, so the sans face stands in. An outline would blot small letters on a screen.
#let as-bold(body) = if "wide" not in sys.inputs { body } else {
  show regex("[\u{2e80}-\u{9fff}\u{ff01}-\u{ff60}]+"): set text(font: ("Noto Sans SC", ..chinese-fonts))
  body
}

// A word too long for its line may break anywhere. Chinese has no spaces, and breaks by rules of its own.
#let wrapped(words) = {
  show regex("R[az] [0-9.,]+ µ(m|in)"): box
  // The pattern is slow to compile, and seldom needed.
  if words.split(" ").all(word => word.len() < 40) { words } else {
    show regex("[^\\s\u{2e80}-\u{ff60}]{40,}"): word => word.text.clusters().map(box).join()
    words
  }
}

// For narrow columns: other languages have longer words than English.
#let narrow(words) = if languages.first() == "en" { words } else {
  show regex("[A-Za-z\u{c0}-\u{24f}]{12,}"): set text(hyphenate: true)
  words
}

#let sheet(body) = {
  let labels = data.labels
  set document(title: texts(data.kind).first() + ": " + data.part, date: datetime.today())
  set text(
    lang: languages.first(), font: fonts(languages.first()),
    size: 10pt, fill: ink, ligatures: false, hyphenate: false,
  )
  let bottom-margin = if data.notice == "" { 18mm } else { 22mm }
  set page(paper: "a4", margin: (x: 15mm, top: 14mm, bottom: bottom-margin), footer: context {
    set text(8pt, fill: grey)
    let (page, pages) = (counter(page).get(), counter(page).final()).map(count => str(count.first()))
    let numbered = in-line(labels.page, style: words => words.replace("{page}", page).replace("{pages}", pages))
    [#in-line(data.kind) · #data.part #h(1fr) #data.program · #data.date · #numbered]
    if data.notice != "" { linebreak() + in-line(data.notice) }
  })
  set par(leading: if "zh" in languages { 0.65em } else { 0.5em })
  set list(spacing: if "zh" in languages { 0.8em } else { 0.6em })
  set enum(spacing: if "zh" in languages { 0.8em } else { 0.6em })
  show strong: as-bold
  show heading: it => block(above: 1.1em, below: 0.55em, sticky: true, text(11.5pt, fill: accent, as-bold(it.body)))
  text(10pt, fill: grey, upper(in-line(data.kind)), tracking: 0.06em)
  block(above: 0.6em, below: 0.7em, [#text(18pt, strong(wrapped(data.part))) #h(0.6em) #text(11pt, in-line(data.about))])
  let blank = box(width: 100%, height: 0.7em, stroke: (bottom: rule))
  grid(
    columns: (auto, 1fr, auto, 1fr), column-gutter: 0.7em,
    ..((labels.project, data.project), (labels.tag, data.tag))
      .map(((name, words)) => (text(fill: grey, in-line(name)), if words == "" { blank } else { strong(wrapped(words)) }))
      .flatten(),
  )
  block(above: 0.7em, below: 0.7em, line(length: 100%, stroke: 0.8pt + accent))
  body
}

// Long names wrap, so as to leave the values a third of the width.
#let facts(pairs) = layout(room => {
  let names = pairs.map(((name, _)) => pad(right: 0.9em, text(fill: grey, narrow(in-line(name)))))
  let width = calc.min(measure(stack(..names)).width + 0.01pt, room.width * 2 / 3)
  table(
    columns: (width, 1fr), stroke: (x, y) => (bottom: rule), inset: (x: 0pt, y: 2.6pt), column-gutter: 0pt,
    ..names.zip(pairs.map(((_, value)) => abreast(value, style: wrapped))).flatten(),
  )
})

// A picture's label has one font for all its letters. Of the Chinese ones, only the serif has a narrow dot for N·m.
#let drawn(svg, ..size) = {
  if "wide" in sys.inputs {
    let label = regex("<text ([^>]*>[^<]*[\u{2e80}-\u{9fff}])")
    svg = svg.replace(label, found => "<text font-family='Noto Serif SC, Libertinus Serif' " + found.captures.first())
  }
  image(bytes(svg), format: "svg", ..size)
}

// Shrinks what would not fit, so that nothing is cut off or pushed to another page.
#let fitted(body) = layout(room => {
  let needed = measure(body, width: room.width).height
  if needed <= room.height { return body }
  // Smaller type also takes fewer lines, so a much too long text need not shrink in proportion.
  let (share, too-large) = (room.height / needed, 1.0)
  while too-large - share > 0.03 {
    let tried = (share + too-large) / 2
    if tried * measure(body, width: room.width / tried).height <= room.height { share = tried } else { too-large = tried }
  }
  scale(share * 100%, reflow: true, origin: top + left, block(width: room.width / share, body))
})
