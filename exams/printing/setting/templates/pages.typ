// What the papers and the key share.
#import "prose.typ": shown

#let data = json(bytes(sys.inputs.data))
// The serif faces have some letters of other scripts, but do not join them rightly.
#let european = regex("[\\p{Latin}\\p{Greek}\\p{Cyrillic}\\p{Common}\\p{Inherited}]")
#let fonts = (
  ..("New Computer Modern", "Libertinus Serif", "Noto Sans", "New Computer Modern Math")
    .map(name => (name: name, covers: european)),
  ..("Arabic", "Devanagari", "Hebrew", "CJK JP").map(script => "Noto Sans " + script),
)
#let faint = luma(70)
#let rule = 0.4pt + luma(120)

#let styled(size, body) = {
  set text(font: fonts, size: size, lang: "en", region: "gb", hyphenate: false)
  set par(leading: 0.62em, spacing: 0.95em)
  show math.equation: set text(font: ("New Computer Modern Math",) + fonts)
  set page(paper: data.page_size, margin: (x: 19mm, top: 27mm, bottom: 20mm), header-ascent: 5mm)
  body
}

#let code(paper, size) = text(font: "DejaVu Sans Mono", weight: "bold", size: size, paper.code)

#let blank(width) = box(width: width, height: 0.8em, stroke: (bottom: 0.5pt))

// On one line, however long it is.
#let squeezed(body) = layout(room => {
  let wide = measure(body).width
  scale(calc.min(1, room.width / calc.max(wide, 1pt)) * 100%, reflow: true, box(width: wide + 1pt, body))
})

// One paper's pages. With `whole-sheets`, they are made up to an even number.
#let pages-of(paper, who, foot, whole-sheets: false, body) = {
  let (start, end) = (label("start-" + paper.code), label("end-" + paper.code))
  let page-of(mark) = query(mark).map(found => found.location().page()).at(0, default: 0)
  set page(
    header: block(stroke: (bottom: 0.6pt), inset: (bottom: 5pt), grid(
      columns: (1fr, auto), column-gutter: 8mm, align: bottom,
      squeezed(who), [Paper #code(paper, 13pt)],
    )),
    footer: context {
      let first = page-of(start)
      let count = page-of(end) - first + 1
      if whole-sheets and calc.odd(count) { count += 1 }
      set text(size: 9pt)
      grid(
        columns: (1fr, auto), column-gutter: 8mm,
        squeezed(text(fill: faint, foot)), [Page #str(here().page() - first + 1) of #str(count)],
      )
    },
    background: context if here().page() > page-of(end) {
      place(top + center, dy: 30mm, text(fill: faint, style: "italic")[This page is for further working.])
    },
  )
  [#metadata(none)#start]
  body
  [#metadata(none)#end]
  if whole-sheets { pagebreak(to: "odd", weak: true) }
}

#let problem-title(number, problem) = block(
  sticky: true, width: 100%, above: 1.8em, below: 0.9em, stroke: (bottom: rule), inset: (bottom: 5pt),
  grid(
    columns: (auto, 1fr, auto), column-gutter: 0.9em, align: (left, left, right),
    ..([Problem #number], problem.title).map(text.with(size: 1.12em, weight: "bold")),
    text(size: 1.12em)[#text(size: 0.89em)[[#problem.points]]],
  ),
)
