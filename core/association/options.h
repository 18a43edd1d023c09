#pragma once

#include "core/identity/options.h"
#include "core/projection/feet.h"
#include "core/repair/cleave.h"
#include "core/scene/clock.h"
#include "core/tracking/tracker.h"

namespace floortrace {

// The parameters of the stages from detections to people.
struct AssociationOptions {
  FootOptions feet;
  TrackerOptions tracklets;
  CleaveOptions cleave;
  ReconnectOptions reconnect;
  LinkOptions link;
  // Applies to one run only, and is not saved with the settings.
  TimeSpan span;
};

}  // namespace floortrace
