#pragma once

/* The other half of each is in engine/src/sketches/pd/portable. */
#define IMPORT(name) __attribute__((import_module("pd"), import_name(name)))
#define EXPORT(name) __attribute__((export_name(name)))
