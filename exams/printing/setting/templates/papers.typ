#import "pages.typ": *
#import "tables.typ": data-table
#show: styled.with(10.5pt)

#let answer-box(width) = box(width: width, height: 10mm, stroke: 0.8pt, radius: 1pt)

#let option(it) = grid(
  columns: 2, column-gutter: 0.6em,
  box(width: 1.5em, align(center, strong(it.letter))), if it.text != it.letter { shown(it.text) },
)

#let answer-line(step) = {
  let (lead, width) = if step.kind == "single" { ([Letter], 20mm) }
    else if step.kind == "multiple" { ([Letters of all that are right], 38mm) }
    else { ([#shown(step.symbol) $=$], if step.kind == "symbolic" { 95mm } else { 44mm }) }
  align(right, grid(
    columns: (auto, auto, 19mm), column-gutter: 2mm, align: (right + horizon, horizon, left + horizon),
    lead, answer-box(width), step.unit,
  ))
}

#let asked(number, step) = block(breakable: step.is_long, above: 1.3em, grid(
  columns: (13mm, 1fr),
  strong[#number.#step.number],
  {
    grid(columns: (1fr, auto), column-gutter: 4mm, [#shown(step.ask)#if step.is_strict [ _(Three figures may be too few here.)_]], text(size: 0.9em)[[#step.points]])
    if step.variables != () {
      block(text(size: 0.92em)[Use: #step.variables.map(one => [#shown(one.symbol)#if one.label != "" [ (#shown(one.label))]]).join[, ].])
    }
    if step.options != () {
      let across = if step.options_are_short { (1fr,) * 3 } else { 1 }
      grid(columns: across, row-gutter: 0.8em, ..step.options.map(option))
    }
    if step.kind == "written" {
      block(width: 100%, stroke: 0.8pt, radius: 1pt, inset: (x: 3mm, bottom: 4mm), stack(
        ..range(int(step.room / 8)).map(_ => block(width: 100%, height: 8mm, stroke: (bottom: 0.3pt + luma(170)))),
      ))
    } else {
      block(above: calc.max(2, step.room - 8) * 1mm, width: 100%, answer-line(step))
    }
  },
))

#let givens(rows) = {
  set text(size: 0.95em)
  table(
    columns: 3, align: (left + horizon, left + horizon, right + horizon), inset: (x: 5pt, y: 3.6pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(170) }),
    table.header(table.cell(colspan: 3, strong[Given])),
    ..rows.map(one => (shown(one.label), shown(one.symbol), one.value)).flatten(),
  )
}

#let picture(it) = block(breakable: false, {
  image(bytes(it.svg), format: "svg", width: 78mm)
  if it.caption != "" { block(width: 78mm, above: 0.6em, align(center, text(size: 0.88em, shown(it.caption)))) }
})

#let problem(number, it) = {
  problem-title(number, it)
  block(width: 100%, sticky: it.is_short, shown(it.statement))
  let pictures = it.figures.map(picture)
  if it.givens != () and pictures != () {
    grid(columns: (1fr, auto), column-gutter: 5mm, givens(it.givens), stack(spacing: 4mm, ..pictures))
  } else if it.givens != () { pad(left: 13mm, givens(it.givens)) }
  else { align(center, pictures.join()) }
  if it.tables != () {
    par[Data: #if it.tables.len() == 1 [Table] else [Tables] #it.tables.map(str).join(", ", last: " and "), at the end of this paper.]
  }
  for step in it.steps { asked(number, step) }
}

#let front(paper) = {
  align(center, {
    block(above: 0pt, text(size: 12pt, data.course))
    block(text(size: 18pt, weight: "bold", data.title))
    paper.facts.join[#h(0.8em)·#h(0.8em)]
  })
  block(width: 100%, stroke: rule, inset: 8pt, text(size: 9.5pt, {
    if paper.name == none [*Write your name and ID at the top of every page.* ]
    else [Check that your name is at the top of this page. ]
    [Other papers may differ from yours. Write each answer in its box, and your working in the space beside it. ]
    if data.require_unit [Write the unit with each number. ] else [A number is taken to be in the unit printed beside its box. ]
    let has-strict = paper.problems.any(problem => problem.steps.any(step => step.is_strict))
    [Three significant figures are enough#if has-strict [, except where a step says otherwise].]
    if paper.decimal_comma [ The decimal mark is a comma.]
  }))
}

#for paper in data.papers {
  let who = if paper.name == none [Name #blank(68mm) #h(2mm) ID #blank(32mm)]
    else { (strong(box(paper.name)), ..paper.details.map(box)).join(h(1.2em)) }
  pages-of(paper, who, [#box(data.course) · #box(data.title)], whole-sheets: true, {
    front(paper)
    let was-short = true
    for (at, it) in paper.problems.enumerate() {
      if at > 0 and not (it.is_short and was-short) { pagebreak(weak: true) }
      was-short = it.is_short
      problem(at + 1, it)
    }
    if paper.tables != () {
      pagebreak(weak: true)
      text(size: 1.12em, weight: "bold")[Data tables]
      for (at, index) in paper.tables.enumerate() { data-table(at + 1, data.tables.at(index)) }
    }
  })
}
