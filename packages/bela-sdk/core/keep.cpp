// The variables that a sketch marks with LUTHIER_KEEP: the other half of engine/src/sketches/native/kept.ts.
#include "engine.h"
#include <luthier/keep.h>

namespace luthier {
namespace {

/// Where a variable is saved. Its bytes follow.
struct Slot {
	/// Of elements, or -1 if there were more than fit.
	double count;
};

struct Entry {
	Kept kept;
	Slot* slot;
	size_t slotElements;
	Entry* next;
};
/// In the order in which they were marked.
Entry* entries;

struct Contents {
	void* data;
	size_t count, capacity;
};

Contents contentsOf(const Kept& kept, size_t count = 1, bool resize = false) {
	Contents contents = {kept.variable, count, 1};
	if(kept.elements) contents.data = kept.elements(kept.variable, &contents.count, &contents.capacity, resize);
	return contents;
}

Entry* entryAt(int index) {
	Entry* entry = entries;
	while(entry && index-- > 0) entry = entry->next;
	return entry;
}

__attribute__((destructor)) void freeEntries() {
	while(entries) delete exchange(entries, entries->next);
}

} // namespace

void enrolKept(const Kept& kept) {
	Entry** link = &entries;
	// A header may mark one variable in each file that includes it.
	for(; *link; link = &(*link)->next) {
		if((*link)->kept.variable == kept.variable) return;
	}
	*link = new Entry{kept, nullptr, 0, nullptr};
}

/// Gives its name, or null past the last. `sizes` takes an element's bytes, their count and room, and 1 for a vector.
LUTHIER_EXPORT const char* luthier_describe_kept(int index, double* sizes) {
	const Entry* entry = entryAt(index);
	if(!entry) return nullptr;
	const Contents contents = contentsOf(entry->kept);
	sizes[0] = entry->kept.elementBytes;
	sizes[1] = contents.count;
	sizes[2] = contents.capacity;
	sizes[3] = entry->kept.elements != nullptr;
	return entry->kept.name;
}

LUTHIER_EXPORT void luthier_set_kept_slot(int index, Slot* slot, size_t elements) {
	entryAt(index)->slot = slot;
	entryAt(index)->slotElements = elements;
}

/// Between two blocks.
LUTHIER_EXPORT void luthier_save_kept() {
	for(const Entry* entry = entries; entry; entry = entry->next) {
		if(!entry->slot) continue;
		const Contents contents = contentsOf(entry->kept);
		const bool fits = contents.count <= entry->slotElements;
		store(entry->slot->count, fits ? double(contents.count) : -1);
		if(fits) copy(entry->slot + 1, contents.data, contents.count * entry->kept.elementBytes);
	}
}

/// From a slot of the build before. Gives 0 if that could not save it.
LUTHIER_EXPORT int luthier_restore_kept(int index, const Slot* slot) {
	const double count = load(slot->count);
	if(count < 0) return 0;
	const Kept& kept = entryAt(index)->kept;
	const Contents contents = contentsOf(kept, size_t(count), true);
	copy(contents.data, slot + 1, contents.count * kept.elementBytes);
	return 1;
}

} // namespace luthier
