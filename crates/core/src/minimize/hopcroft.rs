//! Hopcroft's algorithm, in O(k n log n) for n states and k columns.

/// States in an order that keeps each block together, with a block's marked states at its front.
struct Partition {
    states: Vec<u32>,
    place: Vec<u32>,
    block: Vec<u32>,
    spans: Vec<Span>,
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Partition {
    /// A state is marked at most once between splits.
    fn mark(&mut self, state: u32) {
        let block = self.block[state as usize];
        let span = &mut self.spans[block as usize];
        if span.unmarked == span.start {
            self.touched.push(block);
        }
        let other = self.states[span.unmarked as usize];
        self.states.swap(span.unmarked as usize, self.place[state as usize] as usize);
        self.place.swap(state as usize, other as usize);
        span.unmarked += 1;
    }

    /// Parts marked from unmarked states. The smaller part becomes a new block.
    fn split(&mut self) {
        while let Some(block) = self.touched.pop() {
            let Span { start, unmarked, end } = self.spans[block as usize];
            let mut parts =
                [(start, unmarked), (unmarked, end)].map(|(start, end)| Span { start, unmarked: start, end });
            parts.sort_by_key(|part| part.end - part.start);
            let [small, large] = parts;
            self.spans[block as usize] = large;
            if small.start < small.end {
                for &state in &self.states[small.start as usize..small.end as usize] {
                    self.block[state as usize] = self.spans.len() as u32;
                }
                self.spans.push(small);
            }
        }
    }
}

/// A block number for each state of a complete DFA, the same for equivalent states and no others.
pub(super) fn blocks(
    states: usize,
    columns: usize,
    accepts: impl Fn(usize) -> bool,
    target: impl Fn(usize, usize) -> usize,
) -> Vec<u32> {
    // The sources of the transitions into state q on column c are `sources[first[k]..first[k + 1]]`, for k = q * columns + c.
    let cells = || (0..states).flat_map(|state| (0..columns).map(move |column| (state, column)));
    let mut first = vec![0_u32; states * columns + 1];
    cells().for_each(|(state, column)| first[target(state, column) * columns + column] += 1);
    (1..first.len()).for_each(|key| first[key] += first[key - 1]);
    let mut sources = vec![0; states * columns];
    for (state, column) in cells() {
        let place = &mut first[target(state, column) * columns + column];
        *place -= 1;
        sources[*place as usize] = state as u32;
    }

    let all = || (0..states as u32).collect();
    let whole = Span { start: 0, unmarked: 0, end: states as u32 };
    let mut partition = Partition {
        states: all(),
        place: all(),
        block: vec![0; states],
        spans: vec![whole],
        touched: Vec::new(),
    };
    (0..states).filter(|&state| accepts(state)).for_each(|state| partition.mark(state as u32));
    partition.split();
    // Every block but the first is a splitter once, since each was the smaller part when it was made.
    let mut next = 1;
    let mut splitter = Vec::new();
    while let Some(&span) = partition.spans.get(next) {
        splitter.clear();
        splitter.extend_from_slice(&partition.states[span.start as usize..span.end as usize]);
        for column in 0..columns {
            for key in splitter.iter().map(|&state| state as usize * columns + column) {
                sources[first[key] as usize..first[key + 1] as usize]
                    .iter()
                    .for_each(|&source| partition.mark(source));
            }
            partition.split();
        }
        next += 1;
    }
    partition.block
}
