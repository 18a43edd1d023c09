#pragma once

#include <string>

#include <CLI/CLI.hpp>

#include "core/formats/box_rules.h"
#include "core/pipeline/intake.h"

// The flags that overrule what is inferred from users' files.
namespace floortrace::app {

// Each flag's name begins with `prefix`, and its help with `subject`.
void add_box_flags(CLI::App& command, BoxRules& rules, const std::string& prefix,
                   const std::string& subject);

void add_frame_rate_flag(CLI::App& command, FrameRates& rates);
void add_views_flag(CLI::App& command, StatedPanes& panes);

void add_time_flags(CLI::App& command, StatedTime& stated);

}  // namespace floortrace::app
