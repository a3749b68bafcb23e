//! Joining segments into a tree by their `id` and `from`.

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::problem::quoted;
use super::{Field, Place, Plan, Problem, SOURCE};

pub struct Tree {
    pub parents: Vec<Option<usize>>,
    /// Depth first: each segment is followed by all that it feeds.
    pub order: Vec<usize>,
}

pub fn link(plan: &Plan) -> Result<Tree, Problem> {
    let problem = |index, field, message: &str| Problem::in_field(Place::Segment(index), field, message);
    let count = plan.segments.len();
    if count == 0 {
        return Err(Problem::at("segments", "A plan needs at least one segment."));
    }
    let mut by_id = FxHashMap::with_capacity_and_hasher(count, FxBuildHasher);
    for (index, segment) in plan.segments.iter().enumerate() {
        match segment.filled(Field::Id) {
            None => return Err(problem(index, Field::Id, "Each segment needs an id.")),
            Some(SOURCE) => return Err(problem(index, Field::Id, "The id “source” is kept for the source.")),
            Some(id) if by_id.insert(id, index).is_some() => {
                return Err(problem(index, Field::Id, &format!("Two segments have the id {}.", quoted(id))));
            }
            Some(_) => {}
        }
    }
    let mut parents = Vec::with_capacity(count);
    for (index, segment) in plan.segments.iter().enumerate() {
        let from = segment.text(Field::From).trim();
        let parent = by_id.get(from).copied();
        if parent.is_none() && from != SOURCE {
            let message = format!("It starts at {}, which is not “source” or a segment's id.", quoted(from));
            return Err(problem(index, Field::From, &message));
        }
        parents.push(parent);
    }
    let order = depth_first(&parents);
    if order.len() < count {
        // Whatever the source does not reach leads into a loop within `count` steps.
        let stranded = (0..count).find(|index| !order.contains(index));
        let looped = std::iter::successors(stranded, |index| parents[*index]).nth(count).unwrap_or(0);
        let id = quoted(plan.segments[looped].text(Field::Id));
        let message = format!("Segment {id} is in a loop (a cycle) that never reaches the source.");
        return Err(problem(looped, Field::From, &message));
    }
    Ok(Tree { parents, order })
}

/// Without recursion, as a chain may be 2,000 deep.
fn depth_first(parents: &[Option<usize>]) -> Vec<usize> {
    let source = parents.len();
    let (mut first_child, mut next_sibling) = (vec![None; source + 1], vec![None; source]);
    for (index, parent) in parents.iter().enumerate().rev() {
        next_sibling[index] = first_child[parent.unwrap_or(source)].replace(index);
    }
    let mut order = Vec::with_capacity(source);
    let mut waiting = vec![first_child[source]];
    while let Some(next) = waiting.pop() {
        if let Some(index) = next {
            order.push(index);
            waiting.push(next_sibling[index]);
            waiting.push(first_child[index]);
        }
    }
    order
}
