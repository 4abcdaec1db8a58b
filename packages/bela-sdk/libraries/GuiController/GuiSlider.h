#pragma once
#include <libraries/Gui/GuiLink.h>
#include <string>

/// One slider of a `GuiController`. What is changed here shows on the page. All of it is safe in `render`.
class GuiSlider {
public:
	float getValue() {
		wasRead = true;
		return lastRead = load(row->value);
	}
	/// True until `getValue` has given the present value.
	bool hasChanged() const { return !wasRead || load(row->value) != lastRead; }
	float getMin() const { return load(row->min); }
	float getMax() const { return load(row->max); }
	float getStep() const { return load(row->step); }
	float getIndex() const { return index; }
	std::string& getName() { return name; }

	/// Holds `value` to the range, but does not round it to the step. Gives 0.
	int setValue(float value) {
		store(row->value, clamped(value, getMin(), getMax()));
		return 0;
	}

	/// Gives 0, or -1 unless `min` is below `max`.
	int setRange(float min, float max) {
		if(!(min < max)) return -1;
		store(row->min, min);
		store(row->max, max);
		return setValue(load(row->value));
	}

	/// Gives 0, or -1 if it does not fit the range.
	int setStep(float step) {
		if(!(step >= 0 && step <= getMax() - getMin())) return -1;
		store(row->step, step);
		return 0;
	}

private:
	friend class GuiController;

	GuiSlider(luthier::GuiLink::SliderRow* row, int index, std::string name) : row(row), index(index), name(name) {}

	static float clamped(float value, float min, float max) { return value > max ? max : value > min ? value : min; }
	static float load(const double& field) { return luthier::shared::load(field); }
	static void store(double& field, double value) { luthier::shared::store(field, value); }

	luthier::GuiLink::SliderRow* row;
	int index;
	std::string name;
	float lastRead = 0;
	bool wasRead = false;
};
