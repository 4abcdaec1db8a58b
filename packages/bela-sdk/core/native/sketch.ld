/* Added to the linker's own script for a sketch. */

/* Global constructors are run by core/supervisor.cpp, not by the dynamic loader. */
SECTIONS {
	.luthier_constructors : {
		PROVIDE_HIDDEN(luthier_constructors_start = .);
		KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
		KEEP(*(.init_array))
		PROVIDE_HIDDEN(luthier_constructors_end = .);
	}
} INSERT AFTER .data;

/* Where a thread that will not end may be cut off: see core/crash.cpp. */
SECTIONS {
	.text.sketch : {
		PROVIDE_HIDDEN(luthier_sketch_code_start = .);
		*.sketch.o(.text .text.*)
		PROVIDE_HIDDEN(luthier_sketch_code_end = .);
	}
} INSERT AFTER .text;

/* Many sketches write just past the end of an array and get away with it on a Bela. Here their zeroed variables
 * come last, each on a cache line of its own, with spare room before and after. */
SECTIONS {
	.bss.sketch (NOLOAD) : SUBALIGN(64) {
		. += 4096;
		*.sketch.o(.bss .bss.*)
		. += 4096;
		PROVIDE_HIDDEN(luthier_image_end = .);
	}
} INSERT AFTER .bss;

ASSERT(DEFINED(main) || DEFINED(render), "luthier: missing render");
ASSERT(DEFINED(main) || DEFINED(setup), "luthier: missing setup");

/* Nothing else is visible, so two builds in one process share no symbol. */
VERSION { { global: luthier_*; local: *; }; }
