//! Which scripts share their rules for marks.

/// Declares `Engine` and `Engine::ALL` from one list, so that the scan's tables can miss none.
macro_rules! engines {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// Where the marks of one sequence call for several engines, the first of these wins.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Engine {
            $($(#[$doc])* $name,)*
        }

        impl Engine {
            pub const ALL: [Self; [$(Self::$name),*].len()] = [$(Self::$name),*];
        }
    };
}

engines! {
    Arabic,
    /// The Arabic order, on a script that HarfBuzz does not give to its Arabic shaper.
    BorrowedArabic,
    Thai,
    Hebrew,
    Tibetan,
    Telugu,
    TaiTham,
    Canonical,
}

impl Engine {
    /// The engine for a well-formed ISO 15924 tag in lower case; `None` for the tags that name no
    /// one script.
    #[inline(always)]
    pub const fn for_tag(tag: [u8; 4]) -> Option<Self> {
        Some(match &tag {
            b"arab" | b"aran" | b"syrc" | b"syre" | b"syrj" | b"syrn" => Self::Arabic,
            b"adlm" | b"chrs" | b"mand" | b"mani" | b"mong" | b"nkoo" | b"ougr" | b"phag"
            | b"phlp" | b"rohg" | b"sogd" => Self::BorrowedArabic,
            b"thai" | b"laoo" => Self::Thai,
            b"hebr" => Self::Hebrew,
            b"tibt" => Self::Tibetan,
            b"telu" => Self::Telugu,
            b"lana" => Self::TaiTham,
            b"zinh" | b"zyyy" | b"zzzz" => return None,
            _ => Self::Canonical,
        })
    }
}
