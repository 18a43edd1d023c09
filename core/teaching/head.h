#pragma once

#include "core/networks/conv_net.h"

namespace floortrace {

// A detector's `features`, with untrained layers on top that make the map of people.
ConvNet with_new_head(ConvNet features, double person_px, unsigned seed);

}  // namespace floortrace
