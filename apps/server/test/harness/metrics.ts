/** A node's metrics, as a number for each series. */
export async function scrape(node) {
  const text = await (await fetch(`http://127.0.0.1:${node.server.metricsPort}/metrics`)).text();
  const samples = [...text.matchAll(/^([^#\s].*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}
