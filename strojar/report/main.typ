// The calculation report. Everything it prints comes from content.json, as plain strings.

#import "diagram.typ": diagram
#import "formulas.typ": equation, typeset
#import "style.typ": *

#let data = json("content.json")
#let ok = data.failures.len() == 0
#let stamp = say("NOT FOR MANUFACTURE")
#let full-title = data.title + ": " + say("calculation report")
#let formula-width = 106mm
#let failures-on-front = 5

#set document(title: full-title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: language)
#show math.equation: set text(font: "New Computer Modern Math", size: 0.95em)
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 12mm, top: 20mm, bottom: 18mm),
  header: {
    small(full-title)
    h(1fr)
    if not ok { text(fill: bad, weight: "bold", stamp) }
  },
  footer: context small[#say("Made with strojar") #h(1fr) #counter(page).display("1 / 1", both: true)],
  background: if not ok {
    rotate(-50deg, text(size: 46pt, weight: "bold", fill: bad.lighten(88%), stamp))
  },
)
#show heading: set text(fill: ink, size: 12pt)
#show heading: set block(above: 16pt, below: 7pt)
#set table(stroke: (bottom: rule, rest: none), inset: (x: 3pt, y: 3.5pt))
#set table.cell(breakable: false)

#let margin-bar(check) = if check.margin != none {
  let share = calc.min(calc.abs(check.margin), 1)
  box(width: 100%, height: 5pt, fill: luma(232), align(left, {
    rect(width: share * 100%, height: 100%, fill: verdict-colour(check.ok))
  }))
}

#let check-table(checks) = table(
  columns: (1fr, auto, auto, auto, 16mm, 20mm, auto),
  align: (left, right, center, left, right, left, right).map(side => side + horizon),
  table.header(..(say("Check"), say("Value"), [], say("Limit"), say("Margin"), [], []).map(small)),
  ..for check in checks {
    let title = {
      check.title + " "
      identifier(check.id)
      if check.detail != "" {
        linebreak()
        text(size: 8pt, fill: if check.ok { quiet } else { bad }, check.detail)
      }
    }
    (title, check.value, check.relation, check.limit, check.percent)
    (margin-bar(check), verdict(check.ok))
  },
)

#let front-heading(title) = heading(outlined: false, bookmarked: false, title)

#let facts(title, rows) = {
  front-heading(title)
  table(columns: (auto, 1fr), align: (left, right), ..rows.flatten())
}

#let verdict-banner = block(
  width: 100%,
  inset: 9pt,
  stroke: (left: 3pt + verdict-colour(ok)),
  fill: verdict-colour(ok).lighten(92%),
  {
    let total = data.checks.len() + data.model_checks.len()
    let failed = data.failures.len()
    text(size: 13pt, weight: "bold", fill: verdict-colour(ok), {
      if not ok [#stamp: #say("{0} of {1} checks failed", failed, total)] else if total > 1 {
        say("All {0} checks pass", total)
      } else if total == 1 { say("The one check passes") } else { say("Nothing is checked") }
    })
    linebreak()
    if data.model_checks.len() > 0 {
      let counts = (data.checks.len(), data.model_checks.len())
      [#say("Calculated: {0}. Measured on the model: {1}.", ..counts) ]
    }
    if data.assumed > 0 {
      say("Assumed values, each marked for the signer to confirm: {0}.", data.assumed)
    }
  },
)

#let signatures = {
  let field(name, value) = [#small(name) \ #value]
  let names = data.title_block
  table(
    columns: (1fr, 1fr, 1fr, 26mm),
    rows: (auto, 11mm),
    stroke: 0.5pt + quiet,
    inset: 4pt,
    field(say("Designed by"), names.designer),
    field(say("Checked by"), names.checker),
    table.cell(rowspan: 2, field(say("Owner"), names.owner)),
    table.cell(rowspan: 2, field(say("Date"), names.date)),
    small(say("Signature")),
    small(say("Signature")),
  )
}

#let step-row(step) = (
  [#step.title \ #identifier(step.id)],
  stack(spacing: 5pt, ..step.equations.map(each => equation(..each))),
  [#origin(step.origin) \ #small(breakable(step.source))],
)

#let check-row(check) = {
  let (value, limit) = check.symbols.map(name => if name != none [$#typeset(name)$ = ])
  let cells = (
    [*#check.title* \ #identifier(check.id)],
    {
      [#value#check.value #h(4pt) #check.relation #h(4pt) #limit#check.limit]
      if not check.ok [\ #text(fill: bad, check.detail)]
    },
    [#verdict(check.ok) #if check.percent != "" [\ #small(say("margin {0}", check.percent))]],
  )
  cells.map(table.cell.with(fill: verdict-colour(check.ok).transparentize(92%)))
}

#let overview(data) = {
  block(sticky: true, above: 12pt, below: 5pt, text(weight: "bold", data.title))
  table(
    columns: data.headers.len(),
    align: data.numeric.map(numeric => if numeric { right } else { left }),
    inset: (x: 5pt, y: 3.5pt),
    table.header(..data.headers.map(small)),
    ..data.rows.flatten(),
  )
}

// The front page.

#text(size: 24pt, weight: "bold", fill: ink, data.title)
#v(-14pt)
#text(size: 13pt, fill: quiet, say("Calculation report"))

#verdict-banner

#if data.cautions.len() > 0 {
  block(width: 100%, inset: 9pt, stroke: (left: 3pt + caution), fill: caution.lighten(92%), {
    list(..data.cautions)
  })
}

#let requirements = facts(say("Requirements"), data.requirements)
#let sizes = facts(say("Chosen sizes"), data.sizes)
#grid(
  columns: (1fr, 1fr),
  column-gutter: 10mm,
  inset: (top: 8pt),
  ..if data.has_picture {
    let picture = image(read("picture", encoding: none), width: 100%, height: 105mm, fit: "contain")
    (requirements + sizes, picture)
  } else {
    (requirements, sizes)
  },
)

#if ok and data.tightest.len() > 0 {
  front-heading(say("Tightest margins of the calculation"))
  check-table(data.tightest)
} else if not ok {
  front-heading(say("Failed checks"))
  check-table(data.failures.slice(0, calc.min(data.failures.len(), failures-on-front)))
  let more = data.failures.len() - failures-on-front
  if more > 0 { say("And {0} more, in the lists of checks at the end.", more) }
}

#v(1fr)
#signatures
#pagebreak()

// The calculation.

#set heading(numbering: "1")
#context {
  let contents = outline(title: none)
  let half = measure(contents, width: 80mm).height / 2 + 1em
  block(height: half, columns(2, gutter: 10mm, contents))
}

#say("Each value has its id, by which {0} in the spec replaces it, and its origin:", `given:`)
#say(
  "{0} from the spec, {1} in place of the usual one, {2} from a series or a table, {3}, or {4} without a source.",
  ..origins.keys().map(origin),
)
#say("Numbers go into a formula in the units shown, rounded only in print.")
#say("A margin is the distance from the limit, as a share of the limit.")

#list(..data.basis)

#for section in data.sections {
  heading(section.title)
  let members = if section.members != "" { say("Index {0}.", section.members) }
  let notes = (section.note, members).filter(note => note not in ("", none))
  if notes.len() > 0 {
    block(sticky: true, below: 5pt, text(size: 8.5pt, fill: quiet, notes.join(" ")))
  }
  set par(leading: 3.5pt)
  set text(size: 9pt)
  table(
    columns: (1fr, formula-width, 27mm),
    align: left + horizon,
    ..for row in section.rows { if row.kind == "step" { step-row(row) } else { check-row(row) } },
  )
  section.tables.map(overview).join()
  section.diagrams.map(diagram).join()
}

#if data.checks.len() > data.tightest.len() or not ok [
  = #say("All checks of the calculation")
  #check-table(data.checks)
]

#if data.model_checks.len() > 0 [
  = #say("Checks on the model")
  #check-table(data.model_checks)
]
