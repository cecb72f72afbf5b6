// Builds text from the tree that prose.py makes. A string is only ever shown.
#import "maths.typ": equation, fitted

#let files = json(bytes(sys.inputs.files)).map(bytes)

#let shown(node) = {
  if type(node) == str { return text(node) }
  let kind = node.at(0)
  if kind == "maths" { return equation(node.at(2), node.at(1)) }
  if kind == "long-maths" {
    return node.at(2).map(piece => fitted(equation(piece, node.at(1)))).join(h(0pt) + sym.zws)
  }
  if kind == "code" { return text(font: "DejaVu Sans Mono", size: 0.82em, node.at(1)) }
  if kind == "picture" {
    let (_, file, format, width) = node
    return box(layout(room => image(files.at(file), format: format, width: calc.min(width * 1pt, room.width))))
  }
  if kind == "hardbreak" { return linebreak() }
  if kind == "hr" { return line(length: 100%, stroke: 0.4pt) }
  if kind == "grid" {
    let (head, ..rows) = node.at(1).map(row => row.map(shown))
    return align(center, table(
      columns: head.len(), align: left + horizon, stroke: 0.3pt + luma(140), inset: (x: 5pt, y: 4pt),
      table.header(..head.map(strong)), ..rows.flatten(),
    ))
  }
  let parts = ()
  for part in node.at(1) { parts.push(shown(part)) }
  let body = parts.sum(default: [])
  if kind == "run" { body }
  else if kind == "par" { parbreak(); body; parbreak() }
  else if kind == "emph" { emph(body) }
  else if kind == "strong" { strong(body) }
  else if kind == "title" { block(sticky: true, strong(body)) }
  else if kind == "quote" { pad(left: 1.5em, body) }
  else if kind == "list" { list(indent: 0.5em, ..parts) }
  else if kind == "enum" { enum(indent: 0.5em, start: node.at(2), ..parts) }
  else if kind == "displayed" { block(width: 100%, align(center, parts.join(h(2em, weak: true) + sym.zws))) }
  else { panic("unknown text", kind) }
}
