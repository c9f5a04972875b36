// The benchmark documents use only what Fluid 0.12 also accepts, so both systems run the same text.

function seededIntegers() {
  let state = 12345;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

const times = (n, make) => Array.from({ length: n }, make);

export const workloads = {
  // SIZE rows, 20 bar segments, one documented intermediate per segment.
  report: (size, next = seededIntegers()) => ({
    data: times(size, () => ({
      region: 'NESW'[next(4)],
      year: 2020 + next(5),
      units: 1 + next(40),
      price: (100 + next(900)) / 100,
    })),
    source: `def takings(year, region):
  def amounts: [r.units * r.price for r in data if r.year == year if r.region == region]
  @doc(f"""{length(amounts)} sales in {region}""") (sum(amounts) + 0)

BarChart({
  caption: "Takings", size: { width: 400, height: 250 }, tickLabels: { x: Default, y: Default }, legend: True,
  stackedBars: [
    { x: num_to_str(year), segments: [{ y: region, z: takings(year, region) } for region in ["N", "E", "S", "W"]] }
    for year in [2020 .. 2024]
  ]
})
`,
  }),

  // A SIZE x SIZE image, one documented intermediate per output cell.
  convolution: (size, next = seededIntegers()) => ({
    data: times(size, () => times(size, () => next(256))),
    source: `def image: [| nth2(i, j, data) for (i, j) in (${size}, ${size}) |]
def kernel: [| i * 2 - j for (i, j) in (3, 3) |]
def pixel(r, c):
  if r < 0 or c < 0 or r >= ${size} or c >= ${size}: 0
  else: image ! (r, c)
def weighted(r, c):
  @doc(f"""Neighbours of {r}, {c}""")
  [| pixel(r + i - 1, c + j - 1) * kernel ! (i, j) for (i, j) in (3, 3) |]
def total(m): sum([m ! (i, j) for i in range(0, 3) for j in range(0, 3)])

[| total(weighted(r, c)) |quot| 9 for (r, c) in dims(image) |]
`,
  }),

  // SIZE numbers through recursion that the author wrote, so no library shortcut applies.
  sort: (size, next = seededIntegers()) => ({
    data: times(size, () => next(1000000)),
    source: `def below(p, []): []
def below(p, x :| xs):
  if x < p: x :| below(p, xs)
  else: below(p, xs)
def above(p, []): []
def above(p, x :| xs):
  if x < p: above(p, xs)
  else: x :| above(p, xs)
def onto([], rest): rest
def onto(p :| xs, rest): onto(below(p, xs), p :| onto(above(p, xs), rest))

take(10, onto(data, []))
`,
  }),
};
