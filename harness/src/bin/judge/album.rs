//! Writes the pictures.

use std::fs;
use std::path::Path;

use markorder_harness::corpus::Corpus;
use markorder_harness::ink::trial::Case;
use markorder_harness::ink::{Drawer, Typeface, collection, sheet};

use crate::Result;

/// A folder of pictures, and the font for their labels.
pub struct Album<'a> {
    folder: &'a Path,
    labels: Typeface,
}

impl<'a> Album<'a> {
    pub fn open(folder: &'a Path) -> Result<Self> {
        fs::create_dir_all(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
        let labels = collection::fetched(markorder_harness::fonts::LATIN)?;
        Ok(Self { folder, labels })
    }

    pub fn add_cases(&self, title: &str, cases: &[&Case<'_>], pages: usize) -> Result {
        let path = |page: usize| self.folder.join(format!("{title}-{page:03}.png"));
        // Pages left from a longer run would show faults that are gone.
        for old in (1..).map(path).take_while(|old| old.exists()) {
            fs::remove_file(old)?;
        }
        for (sheet, page) in sheet::contact_sheets(cases, pages, &self.labels)
            .iter()
            .zip(1..)
        {
            sheet.save_png(path(page))?;
        }
        Ok(())
    }

    pub fn add_paragraphs(&self, set: &Corpus, fonts: &[Typeface], drawers: &[Drawer]) -> Result {
        for font in fonts
            .iter()
            .filter(|font| collection::is_for(font, set.script))
        {
            let path = self.folder.join(format!("{}-{}.png", set.name, font.name));
            if let Some(page) = sheet::paragraphs(font, set, drawers, &self.labels) {
                page.save_png(path)?;
            }
        }
        Ok(())
    }
}
