//! Lists that report a lack of memory, where a `Vec` would abort the process.

use alloc::vec::Vec;

use crate::rules::OutOfMemory;

#[inline]
pub fn push<T>(list: &mut Vec<T>, item: T) -> Result<(), OutOfMemory> {
    reserve(list, 1)?;
    list.push(item);
    Ok(())
}

#[inline]
pub fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<(), OutOfMemory> {
    list.try_reserve(more).map_err(|_| OutOfMemory)
}

#[inline]
pub fn collect<T>(mut items: impl Iterator<Item = T>) -> Result<Vec<T>, OutOfMemory> {
    let mut list = Vec::new();
    let (least, most) = items.size_hint();
    reserve(&mut list, least)?;
    match most == Some(least) {
        true => list.extend(items),
        false => items.try_for_each(|item| push(&mut list, item))?,
    }
    Ok(list)
}
