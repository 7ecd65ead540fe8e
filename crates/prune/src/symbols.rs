//! What the linker's notes say of a module's data: its items, and which of them the code and the other items point to.

use anyhow::{Context, Result, bail, ensure};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use wasmparser::{
    DataKind, KnownCustom, Linking, Operator, Parser, Payload, RelocationEntry, RelocationType, SymbolInfo,
};

type Address = u32;
/// A symbol's number in the linker's table.
type Symbol = u32;

pub(crate) struct Symbols {
    /// The addresses whose contents never change.
    pub(crate) constants: Range<Address>,
    items: BTreeMap<Symbol, Range<Address>>,
    /// The items that each number in the code may stand for. It may lie outside them, as `table - 1` does.
    named: BTreeMap<Address, Vec<Symbol>>,
    /// The item that the pointer at each address leads to.
    pointers: BTreeMap<Address, Symbol>,
}

struct Segment {
    addresses: Range<Address>,
    /// Where its bytes begin in the data section, as relocations count.
    in_section: u32,
}

#[derive(Default)]
struct Notes<'a> {
    segments: Vec<Segment>,
    segment_names: Vec<&'a str>,
    symbols: Vec<SymbolInfo<'a>>,
    in_code: Vec<RelocationEntry>,
    in_data: Vec<RelocationEntry>,
}

impl Symbols {
    /// Reads a module that was linked with `--emit-relocs`.
    pub(crate) fn read(linked: &[u8]) -> Result<Self> {
        let notes = Notes::read(linked)?;
        ensure!(!notes.in_code.is_empty(), "the module was linked without --emit-relocs");
        ensure!(notes.segment_names.first() == Some(&".rodata"), "the module's constants do not come first");
        let items = notes.items();
        let mut named: BTreeMap<Address, Vec<Symbol>> = BTreeMap::new();
        for entry in notes.in_code.iter().filter(|entry| is_address(entry)) {
            // The linker's own symbols, such as the start of the heap, are no items.
            let Some(item) = items.get(&entry.index) else { continue };
            named.entry(item.start.wrapping_add(entry.addend as u32)).or_default().push(entry.index);
        }
        let pointers = (notes.in_data.iter().filter(|entry| is_address(entry)))
            .map(|entry| Ok((notes.address_of(entry)?, entry.index)))
            .collect::<Result<_>>()?;
        Ok(Self { constants: notes.segments[0].addresses.clone(), items, named, pointers })
    }

    /// The items that code with these numbers in it can reach, directly or from the variables.
    pub(crate) fn reached(&self, numbers: impl Iterator<Item = Address>) -> Vec<Range<Address>> {
        let mut waiting: Vec<Symbol> =
            numbers.filter_map(|number| self.named.get(&number)).flatten().copied().collect();
        waiting.extend(self.pointers.range(self.constants.end..).map(|(_, symbol)| symbol));
        let mut seen = BTreeSet::new();
        let mut reached = Vec::new();
        while let Some(symbol) = waiting.pop() {
            if let Some(item) = self.items.get(&symbol).filter(|_| seen.insert(symbol)) {
                waiting.extend(self.pointers.range(item.clone()).map(|(_, symbol)| symbol));
                reached.push(item.clone());
            }
        }
        reached
    }
}

fn is_address(entry: &RelocationEntry) -> bool {
    use RelocationType::{MemoryAddrI32, MemoryAddrLeb, MemoryAddrSleb};
    matches!(entry.ty, MemoryAddrI32 | MemoryAddrLeb | MemoryAddrSleb)
}

impl<'a> Notes<'a> {
    fn read(linked: &'a [u8]) -> Result<Self> {
        let mut notes = Self::default();
        for payload in Parser::new(0).parse_all(linked) {
            match payload? {
                Payload::DataSection(section) => {
                    let section_start = section.range().start;
                    for data in section {
                        notes.segments.push(Segment::read(&data?, section_start)?);
                    }
                }
                Payload::CustomSection(section) => match section.as_known() {
                    KnownCustom::Linking(linking) => {
                        for part in linking.subsections() {
                            notes.take_linking(part?)?;
                        }
                    }
                    KnownCustom::Reloc(relocations) => {
                        let entries = relocations.entries().into_iter().collect::<Result<_, _>>()?;
                        match section.name() {
                            "reloc.CODE" => notes.in_code = entries,
                            "reloc.DATA" => notes.in_data = entries,
                            _ => {}
                        }
                    }
                    _ => {}
                },
                _ => {}
            }
        }
        Ok(notes)
    }

    fn take_linking(&mut self, part: Linking<'a>) -> Result<()> {
        match part {
            Linking::SymbolTable(table) => self.symbols = table.into_iter().collect::<Result<_, _>>()?,
            Linking::SegmentInfo(infos) => {
                self.segment_names = infos.into_iter().map(|info| Ok(info?.name)).collect::<Result<_>>()?;
            }
            _ => {}
        }
        Ok(())
    }

    fn items(&self) -> BTreeMap<Symbol, Range<Address>> {
        let item = |symbol: &SymbolInfo| {
            let SymbolInfo::Data { symbol: Some(item), .. } = symbol else { return None };
            let start = self.segments.get(item.index as usize)?.addresses.start + item.offset;
            Some(start..start + item.size)
        };
        (0..).zip(&self.symbols).filter_map(|(number, symbol)| Some((number, item(symbol)?))).collect()
    }

    /// Where in memory a relocation of the data section applies.
    fn address_of(&self, entry: &RelocationEntry) -> Result<Address> {
        let segment = self.segments.iter().rfind(|segment| segment.in_section <= entry.offset);
        let segment = segment.context("a relocation lies before all data")?;
        Ok(segment.addresses.start + (entry.offset - segment.in_section))
    }
}

impl Segment {
    fn read(data: &wasmparser::Data, section_start: usize) -> Result<Self> {
        let DataKind::Active { offset_expr, .. } = &data.kind else { bail!("a segment has no address") };
        let Operator::I32Const { value } = offset_expr.get_operators_reader().read()? else {
            bail!("a segment's address is no constant")
        };
        let start = value as Address;
        Ok(Self {
            addresses: start..start + data.data.len() as u32,
            in_section: (data.range.end - data.data.len() - section_start) as u32,
        })
    }
}
