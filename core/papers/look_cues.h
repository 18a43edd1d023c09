#pragma once

#include "core/tracking/cues.h"

// The papers' appearance models for a track. `appearance` must outlive the cues.
namespace floortrace {

// Li et al. (2019): the fused tracking feature.
decltype(Cues::look) fused_cue(const AppearanceModel& appearance);

// Li et al. (2022): the nearest of a gallery of recent looks.
decltype(Cues::look) gallery_cue(const AppearanceModel& appearance);

}  // namespace floortrace
