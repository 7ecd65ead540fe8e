use crate::{Budget, Nfa, OverBudget, StateId, Symbol};

/// A node of a computation [`Tree`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Branch {
    /// The state that the path is in.
    pub state: StateId,
    /// How many symbols it has read.
    pub read: usize,
    /// The branches that it grew from: none for the root, and more than one only where the tree is folded.
    pub parents: Vec<usize>,
    /// Whether it closes an ε-cycle, so that following it would never end.
    pub is_repeat: bool,
    /// Whether it lies on a path that accepts.
    pub leads_to_acceptance: bool,
}

/// Every path of an NFA on a word.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tree {
    /// A branch comes after its first parent, and after all that have read less.
    pub branches: Vec<Branch>,
    /// After how many symbols the tree became too wide. From there on, paths in the same state share a branch.
    pub folded_from: Option<usize>,
}

impl Tree {
    /// Grows the tree, and folds it once a level has more than `width` branches.
    ///
    /// # Errors
    /// If it has more branches than the budget has states.
    pub fn new(nfa: &Nfa, word: &[Symbol], width: usize, budget: Budget) -> Result<Self, OverBudget> {
        let mut tree = Self { branches: Vec::new(), folded_from: None };
        let mut seeds = vec![(None, nfa.start())];
        for read in 0..=word.len() {
            let first = tree.branches.len();
            if tree.folded_from.is_some()
                || tree.grow(nfa, &seeds, read, Budget::states(first + width)).is_err()
            {
                tree.branches.truncate(first);
                tree.folded_from.get_or_insert(read);
                tree.grow(nfa, &seeds, read, budget)?;
            }
            budget.allow_states(tree.branches.len())?;
            let Some(&symbol) = word.get(read) else { break };
            let level = tree.branches.iter().enumerate().skip(first).filter(|(_, branch)| !branch.is_repeat);
            seeds = level
                .flat_map(|(index, branch)| {
                    nfa.targets(branch.state, Some(symbol)).iter().map(move |&to| (Some(index), to))
                })
                .collect();
        }
        let accepts = |branch: &Branch| {
            branch.read == word.len() && !branch.is_repeat && nfa.is_accepting(branch.state)
        };
        let mut stack: Vec<usize> =
            (0..tree.branches.len()).filter(|&index| accepts(&tree.branches[index])).collect();
        while let Some(branch) = stack.pop().map(|index| &mut tree.branches[index]) {
            if !std::mem::replace(&mut branch.leads_to_acceptance, true) {
                stack.extend(&branch.parents);
            }
        }
        Ok(tree)
    }

    /// The states on the way to a branch, by first parents.
    pub fn path(&self, branch: usize) -> Vec<StateId> {
        let mut path: Vec<StateId> = self.ancestry(Some(branch)).map(|branch| branch.state).collect();
        path.reverse();
        path
    }

    fn ancestry(&self, branch: Option<usize>) -> impl Iterator<Item = &Branch> {
        std::iter::successors(branch, |&index| self.branches[index].parents.first().copied())
            .map(|index| &self.branches[index])
    }

    /// Adds one level: the seeds, and all that follows from them by ε-moves.
    fn grow(
        &mut self,
        nfa: &Nfa,
        seeds: &[(Option<usize>, StateId)],
        read: usize,
        budget: Budget,
    ) -> Result<(), OverBudget> {
        let first = self.branches.len();
        let mut waiting = std::collections::VecDeque::from(seeds.to_vec());
        while let Some((parent, state)) = waiting.pop_front() {
            let is_folded = self.folded_from.is_some();
            if let Some(shared) =
                self.branches[first..].iter_mut().find(|branch| is_folded && branch.state == state)
            {
                // The root keeps having no parent, or the way up from it would never end.
                shared.parents.extend(parent.filter(|_| read > 0 || state != nfa.start()));
                continue;
            }
            let is_repeat = self
                .ancestry(parent)
                .take_while(|branch| branch.read == read)
                .any(|branch| branch.state == state);
            budget.allow_states(self.branches.len() + 1)?;
            waiting.extend(
                nfa.targets(state, None)
                    .iter()
                    .filter(|_| !is_repeat)
                    .map(|&to| (Some(self.branches.len()), to)),
            );
            self.branches.push(Branch {
                state,
                read,
                parents: Vec::from_iter(parent),
                is_repeat,
                leads_to_acceptance: false,
            });
        }
        Ok(())
    }
}
