// Sets a data table from what tables.py makes.
#import "pages.typ": faint, rule
#import "prose.typ": shown

#let measure-of(heading) = (heading.symbol, heading.unit).filter(part => part != "").map(shown).join[, ]

#let panel(it) = {
  set text(size: it.scale * 1em)
  let headings = it.headings.map(one => (strong(one.label), measure-of(one)).filter(part => part != none).join(linebreak()))
  let (upper, lower, at) = ((), (), 0)
  let is-two-way = it.groups.any(group => group.at(0) != none)
  for (group, span) in it.groups {
    let own = headings.slice(at, at + span)
    if group == none { upper += own.map(table.cell.with(rowspan: if is-two-way { 2 } else { 1 })) }
    else {
      upper.push(table.cell(colspan: span, align: center, [#strong(group.label) #shown(group.symbol)]))
      lower += own
    }
    at += span
  }
  let head-rows = if is-two-way { 2 } else { 1 }
  table(
    columns: it.widths.map(share => share * 100%),
    align: (x, y) => (if it.words.at(x) { left } else { right }) + (if y < head-rows { bottom } else { horizon }),
    inset: (x: 0.41em, y: 0.38em), stroke: 0.3pt + luma(150),
    fill: (_, y) => if y < head-rows { luma(238) },
    table.header(..upper, ..lower),
    ..it.lines.join().map(((entry, pad)) => if pad == "" { entry } else { [#entry#hide(pad)] }),
  )
}

#let data-table(number, it) = {
  set text(size: 8.5pt)
  let head = {
    text(size: 10pt, weight: "bold")[Table #number#h(0.8em)#it.title]
    if it.standard != "" [ \ #text(fill: faint)[Source: #it.standard]]
    if it.lead != none [ \ #it.lead.label #shown(it.lead.symbol)#if it.lead.unit != "" [, in #it.lead.unit]]
    if it.across != none [ \ Across the top: #it.across.label #shown(it.across.symbol)]
  }
  // A table stays on one page only if it is sure to fit.
  let lines = it.panels.map(one => one.lines).sum(default: ())
  let entries = (lines, it.runs.map(run => run.numbers)).flatten()
  let is-long = lines.len() + 3 * it.runs.len() > 18 or entries.map(str.len).sum(default: 0) > 700
  block(above: 2em, breakable: is-long, {
    block(sticky: true, below: 0.8em, head)
    for one in it.panels { panel(one) }
    for run in it.runs {
      if run.name != "" { block(sticky: true, below: 0.5em, strong(run.name)) }
      table(columns: (1fr,) * 12, align: right, inset: 3.2pt, stroke: 0.3pt + luma(150), ..run.numbers)
    }
  })
  if it.has_doubts [An entry marked ? is doubtful. It may be a misprint, so no problem draws on it.]
  shown(it.notes)
}
