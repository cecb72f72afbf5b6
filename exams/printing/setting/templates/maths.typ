// Builds maths from the tree that maths.py makes.

#let applied = (
  sqrt: math.sqrt, hide: hide, cancel: math.cancel, limits: math.limits,
  display: math.display, inline: math.inline,
  overline: math.overline, underline: math.underline,
  overbrace: math.overbrace, underbrace: math.underbrace,
  upright: math.upright, italic: math.italic, bold: math.bold, cal: math.cal,
  bb: math.bb, frak: math.frak, sans: math.sans, mono: math.mono,
  boxed: body => box(stroke: 0.4pt, inset: (x: 2pt), outset: (y: 3pt), math.equation(body)),
)
#let sides = (l: left, c: center, r: right)

#let built(node) = {
  let kind = node.at(0)
  if kind == "sign" { [#symbol(node.at(1))] }
  else if kind == "text" { text(node.at(1)) }
  else if kind == "row" { []; for part in node.at(1) { built(part) } }
  else if kind == "attach" {
    let places = (:)
    for (place, script) in node.at(2) {
      places.insert(if script.at(0) == "primes" { "tr" } else { place }, built(script))
    }
    math.attach(built(node.at(1)), ..places)
  }
  else if kind == "space" { h(node.at(1) * 1em) }
  else if kind == "frac" { math.frac(built(node.at(1)), built(node.at(2))) }
  else if kind == "fenced" { math.lr(for part in node.at(1) { built(part) }) }
  else if kind == "apply" { applied.at(node.at(1))(built(node.at(2))) }
  else if kind == "op" { math.op(node.at(1)) }
  else if kind == "plain" { math.class("normal", symbol(node.at(1))) }
  else if kind == "root" { math.root(built(node.at(1)), built(node.at(2))) }
  else if kind == "accent" { math.accent(built(node.at(1)), node.at(2)) }
  else if kind == "primes" { math.primes(node.at(1)) }
  else if kind == "sized" { math.stretch(symbol(node.at(1)), size: node.at(2) * 1em) }
  else if kind == "break" { linebreak() }
  else if kind == "table" {
    let (_, rows, aligned, gap) = node
    let cells = rows.map(row => row.map(built))
    if aligned.starts-with("rl") and gap == 0 {
      math.mat(delim: none, row-gap: 0.5em, ..cells.map(row => (math.display(row.join($&$.body)),)))
    } else {
      let side = sides.at(aligned.first(), default: center)
      math.mat(delim: none, align: side, column-gap: 1em, row-gap: 0.4em, ..cells)
    }
  }
  else { panic("unknown maths", kind) }
}

#let equation(node, display) = if display {
  box(math.equation(block: true, built(node)))
} else { math.equation(built(node)) }

// What is wider than a line shrinks, so that none of it runs off the page.
#let fitted(body) = context {
  let (wide, room) = (measure(body).width, 150mm)
  if wide > room { box(scale(room / wide * 100%, reflow: true, box(width: wide, body))) } else { box(body) }
}
