// Every operation, on a crate that the test writes.
// competitor-crate: tree = { path = "my tree" }
// competitor-cflags: -C opt-level=0
use setbench::{competitors, Competitor};
use std::io::Write;
use tree::Tree;

fn read(bytes: &[u8]) -> Option<Tree> {
    bytes
        .chunks(4)
        .map(|word| word.try_into().ok().map(u32::from_ne_bytes))
        .collect()
}

fn describe(c: &mut Competitor<Tree>) {
    c.name(tree::NAME);
    c.is_sorted(true);
    c.max_value(200);
    c.prepare(|universe| assert!(universe > 0));
    c.build(|values| values.iter().copied().collect());
    c.iterate(|set, members| set.iter().for_each(|&value| members.add(value)));
    c.set_and(|a, b| a & b);
    c.set_or(|a, b| a | b);
    c.set_xor(|a, b| a ^ b);
    c.set_andnot(|a, b| a - b);
    c.set_not(|set, universe| {
        (0..universe as u32)
            .filter(|value| !set.contains(value))
            .collect()
    });
    c.union_many(|sets| sets.iter().fold(Tree::new(), |all, set| &all | set));
    c.intersect_many(|sets| sets.iter().fold(sets[0].clone(), |all, set| &all & set));
    c.and_count(|a, b| a.intersection(b).count() as u64);
    c.or_count(|a, b| a.union(b).count() as u64);
    c.and_in_place(|set, other| set.retain(|value| other.contains(value)));
    c.or_in_place(|set, other| set.extend(other));
    c.append(|set, value| set.extend([value]));
    c.add(|set, value| set.extend([value]));
    c.add_range(|set, first, last| set.extend(first..=last));
    c.remove(|set, value| {
        set.remove(&value);
    });
    c.contains(|set, value| set.contains(&value));
    c.rank(|set, value| set.range(..=value).count() as u64);
    c.next_geq(|set, value| set.range(value..).next().copied());
    c.select(|set, position| set.iter().nth(position as usize).copied());
    c.cardinality(|set| set.len() as u64);
    c.sum_one_by_one(|set| set.iter().sum());
    c.decode(|set, values| {
        values
            .iter_mut()
            .zip(set)
            .for_each(|(place, &value)| *place = value)
    });
    c.store(|set, bytes| {
        set.iter()
            .try_for_each(|value| bytes.write_all(&value.to_ne_bytes()))
    });
    c.load(read);
    c.view(read);
}

competitors!(describe);
