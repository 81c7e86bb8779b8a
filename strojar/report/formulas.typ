// Typesets the formula trees of formulas.py.

#import "wording.typ": language

// A comma between arguments would be taken for a decimal comma.
#let separator = if language == "en" { $,$ } else { $;$ }
#let operators = ("+": $+$, "-": $-$, "*": $dot$, "/": $slash$)

// A unit follows its number upright, with `^0.75` raised.
#let unit-text(unit) = if unit != "" {
  show regex("\^[0-9.,]+"): power => super(power.text.slice(1))
  h(0.3em) + box(text(font: "Libertinus Serif", size: 1.05em, unit))
}

#let typeset(node) = {
  let (shape, ..parts) = node
  if shape == "number" {
    $#parts.first()$
  } else if shape == "symbol" {
    let (name, subscript) = parts
    let base = if name.clusters().len() == 1 { $#symbol(name)$ } else { $italic(#name)$ }
    if subscript == "" { base } else { $attach(base, br: upright(#subscript))$ }
  } else if shape == "operator" {
    operators.at(parts.first()).body
  } else if shape == "row" {
    parts.map(typeset).join()
  } else if shape == "fraction" {
    math.frac(..parts.map(typeset))
  } else if shape == "power" {
    let (base, exponent) = parts.map(typeset)
    math.attach(base, tr: exponent)
  } else if shape == "root" {
    math.sqrt(typeset(parts.first()))
  } else if shape == "fence" {
    let (opening, closing) = parts.first().clusters().map(symbol)
    $lr(#opening#typeset(parts.last())#closing)$
  } else if shape == "function" {
    let (name, ..arguments) = parts
    $op(#name) lr((#arguments.map(typeset).join(separator.body)))$
  } else if shape == "squared function" {
    let (name, argument) = parts
    $op(#name)^2 lr((#typeset(argument)))$
  } else if shape == "result" {
    let (number, unit) = parts
    $bold(#typeset(number))#unit-text(unit)$
  }
}

#let displayed(body) = box($display(body)$)

// `lines` come from widths.py.
#let equation(name, lines) = {
  let head = displayed(typeset(name))
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 5pt)
  for (index, (sides, scale)) in lines.enumerate() {
    let line = sides.map(typeset).fold(none, (line, side) => $#line = side$)
    if index == 0 { head } else { linebreak() + hide(head) }
    h(2.5pt) + text(size: 1em * scale, displayed(line))
  }
}
