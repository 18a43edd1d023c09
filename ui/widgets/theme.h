#pragma once

namespace floortrace::ui {

// Settings store these numbers.
enum class Theme { system = 0, light = 1, dark = 2 };

void apply_theme(Theme theme);

}  // namespace floortrace::ui
