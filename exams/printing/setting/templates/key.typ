#import "pages.typ": *
#show: styled.with(9pt)

#let answer(number, step) = {
  let said = step.answer.map(shown).join(linebreak())
  let lead = (
    strong[#number.#step.number#if step.follows_choice [†]],
    [#shown(step.ask)#if step.is_void [ *Voided: everyone gets its points.*]],
  )
  let points = text(size: 0.9em, step.points)
  let across(body) = table.cell(colspan: 2, body)
  if step.rubric != () {
    (..lead, across(list(..step.rubric.map(((criterion, worth)) => [#shown(criterion) [#worth]]))), points)
  } else if step.conditions != () {
    // Conditions may be as wide as the page, so they have a row to themselves.
    (..lead, said, step.band, points, [], table.cell(colspan: 4, stroke: (top: none))[
      Any choice is right if #step.conditions.map(shown).join[ and ].
    ])
  } else if step.kind == "symbolic" {
    (..lead, across[Anything equal to:], points, [], table.cell(colspan: 4, stroke: (top: none), said))
  } else if step.band == "" { (..lead, across(said), points) }
  else { (..lead, said, step.band, points) }
  if step.part_credit != () {
    ([], table.cell(colspan: 4, stroke: (top: none))[Credit for #step.part_credit.join[; ].])
  }
}

#let answers(paper) = table(
  columns: (auto, 1fr, 33mm, 37mm, auto), align: (left, left, left, left, right),
  inset: (x: 4pt, y: 3.8pt), stroke: (x, _) => (top: if x > 0 { 0.3pt + luma(170) }),
  table.header(..([Step], [Asked], [Answer], [Band], [Worth]).map(strong)),
  ..paper.problems.enumerate().map(((at, problem)) => (
    table.header(level: 2, table.cell(colspan: 5, fill: luma(235))[*Problem #(at + 1)#h(0.8em)#problem.title* #h(1fr) #problem.points]),
    ..problem.answers.map(answer.with(at + 1)),
  )).flatten(),
)

#let worked(number, step) = block(above: 1.1em, grid(
  columns: (11mm, 1fr),
  if step.number != none { strong[#number.#step.number] },
  {
    set par(spacing: 0.7em)
    block(sticky: true, below: 0.7em, shown(step.label))
    for reading in step.readings { par(text(fill: faint, reading)) }
    if step.lines != () { par(step.lines.map(shown).join(if step.is_chain { [ ] } else { linebreak() })) }
    for told in step.told { shown(told) }
  },
))

#for paper in data.papers {
  let who = if paper.name == none { ([Spare],) } else { (paper.name, ..paper.details) }
  pages-of(paper, (strong[KEY], ..who.map(box)).join(h(1.2em)), [Key · #box(data.course) · #box(data.title)], {
    text(size: 13pt, weight: "bold")[Answers]
    par(text(fill: faint)[A band holds for a student who shows no other step. An answer outside it may still follow from their own earlier answers: enter it as written.
      #if paper.problems.any(one => one.answers.any(step => step.follows_choice)) [A step marked † has another answer after another sound choice.]])
    answers(paper)
    block(above: 2em, sticky: true, text(size: 13pt, weight: "bold")[Worked solutions])
    for (at, problem) in paper.problems.enumerate() {
      if problem.solution == () and problem.explanation == "" { continue }
      problem-title(at + 1, problem)
      if problem.givens != () {
        par[Given: #problem.givens.map(one => if one.symbol == "" [#shown(one.label): #one.value] else [#shown(one.symbol)~=~#one.value]).join[; ].]
      }
      for step in problem.solution { worked(at + 1, step) }
      if problem.explanation != "" { block(above: 1.1em, shown(problem.explanation)) }
    }
  })
}
