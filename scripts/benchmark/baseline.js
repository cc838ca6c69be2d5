// The usual way to draw a recursion tree: d3's tidy layout, with an SVG circle and path for each call.

/** Gives the milliseconds to a first picture of Karatsuba's tree of `levels` levels, and those of a few seeks. */
export async function measureD3(page, levels) {
  await page.addScriptTag({ path: "node_modules/d3/dist/d3.min.js" });
  return page.evaluate(async (levels) => {
    const { d3, bench } = window;
    let calls = 0;
    let circles;
    const call = (below) => ({ order: calls++, children: below > 1 ? [0, 1, 2].map(() => call(below - 1)) : undefined });
    const colour = (step) => (node) => (node.data.order < step ? "steelblue" : "lightgrey");

    const first = await bench.time(() => {
      const root = d3.tree().size([850, 230])(d3.hierarchy(call(levels)));
      const svg = d3.select("body").append("svg").attr("width", 850).attr("height", 240);
      const edge = d3.linkVertical().x((node) => node.x).y((node) => node.y);
      svg.append("g").attr("fill", "none").attr("stroke", "grey").selectAll("path").data(root.links()).join("path").attr("d", edge);
      circles = svg.append("g").selectAll("circle").data(root.descendants()).join("circle");
      circles.attr("cx", (node) => node.x).attr("cy", (node) => node.y).attr("r", 2).attr("fill", colour(0));
    });
    const seeks = [];
    for (const share of [0.6, 0.2, 0.9]) seeks.push(await bench.time(() => void circles.attr("fill", colour(share * calls))));
    return { first, seeks };
  }, levels);
}
