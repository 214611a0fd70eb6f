interface Visit<T> {
  readonly node: T;
  readonly order: number;
  readonly pending: Iterator<T>;
  lowest: number;
}

/**
 * Gives each node its strongly connected component: the nodes that it can reach and that can reach
 * it. This is Tarjan's algorithm, with an explicit stack so that a long chain cannot overflow the
 * call stack.
 */
export function stronglyConnectedComponents<T>(
  nodes: Iterable<T>,
  next: (node: T) => T[],
): Map<T, Set<T>> {
  const sets = new Map<T, Set<T>>();
  const orders = new Map<T, number>();
  const unassigned: T[] = [];
  const path: Visit<T>[] = [];
  const enter = (node: T): void => {
    const order = orders.size;
    orders.set(node, order);
    unassigned.push(node);
    path.push({ node, order, lowest: order, pending: next(node).values() });
  };

  for (const root of nodes) {
    if (!orders.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const step = visit.pending.next();
      if (!step.done) {
        const order = orders.get(step.value);
        if (order === undefined) enter(step.value);
        else if (!sets.has(step.value)) visit.lowest = Math.min(visit.lowest, order);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
      if (visit.lowest !== visit.order) continue;
      const set = new Set(unassigned.splice(unassigned.lastIndexOf(visit.node)));
      for (const member of set) sets.set(member, set);
    }
  }
  return sets;
}

/** The nodes of a shortest route, both ends included. Empty if there is none. */
export function shortestRoute<T>(from: T, to: T, next: (node: T) => T[]): T[] {
  const routes = new Map([[from, [from]]]);
  for (const [node, route] of routes) {
    if (node === to) return route;
    for (const target of next(node))
      if (!routes.has(target)) routes.set(target, [...route, target]);
  }
  return [];
}
