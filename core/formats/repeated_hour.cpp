#include "core/formats/repeated_hour.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/scene/part_layout.h"

namespace floortrace {
namespace {

constexpr double kRepeatedS = 3600;

using PartOrder = std::vector<FootagePart*>;

double named_start_s(const FootagePart* part) {
  return part->starts_at.value().since_1970_s;
}

double named_end_s(const FootagePart* part) {
  return named_start_s(part) + duration_s_of(*part);
}

// How badly the parts join up. All pauses count alike.
double misfit_s_of(const PartOrder& order) {
  double sum_s = 0;
  for (std::size_t i = 1; i < order.size(); ++i) {
    const double seam_s = named_start_s(order[i]) - named_end_s(order[i - 1]) -
                          clock_change_s(*order[i - 1], *order[i]);
    sum_s += std::min(std::abs(seam_s), 2 * kWidestSeamS);
  }
  return sum_s;
}

// Supposes that the clock went back at `change_s`, during `last`. The parts that lead up to that
// one without a pause then come before the others of their hour.
PartOrder with_change_in(const FootagePart* last, double change_s, PartOrder order) {
  const auto begin =
      std::ranges::lower_bound(order, change_s - kRepeatedS - kWidestSeamS, {}, named_start_s);
  std::set<const FootagePart*> first_time{last};
  auto end = std::find(begin, order.end(), last);
  while (end != order.end() && end != begin) {
    const auto seam_s = [start_s = named_start_s(*end)](const FootagePart* earlier) {
      return std::abs(named_end_s(earlier) - start_s);
    };
    end = std::ranges::min_element(begin, end, {}, seam_s);
    if (seam_s(*end) > kWidestSeamS) break;
    first_time.insert(*end);
  }
  std::stable_partition(begin, order.end(),
                        [&](const FootagePart* part) { return first_time.contains(part); });
  return order;
}

PartOrder order_by_seams(const PartOrder& by_name) {
  PartOrder best = by_name;
  for (const FootagePart* part : by_name) {
    const double hour_s = kRepeatedS * std::floor((named_end_s(part) + kWidestSeamS) / kRepeatedS);
    if (hour_s <= named_start_s(part) || !may_change_clocks(hour_s, hour_s)) continue;
    PartOrder other = with_change_in(part, hour_s, by_name);
    const bool goes_back =
        std::ranges::adjacent_find(other, [](const FootagePart* before, const FootagePart* next) {
          return clock_change_s(*before, *next) < 0;
        }) != other.end();
    if (goes_back && misfit_s_of(other) < misfit_s_of(best)) best = std::move(other);
  }
  return best;
}

}  // namespace

void order_repeated_hour(std::vector<FootagePart>& parts) {
  PartOrder order;
  std::set<std::optional<double>> zones_s;
  for (FootagePart& part : parts) {
    if (!part.starts_at || part.starts_at->is_utc) return;
    order.push_back(&part);
    zones_s.insert(zone_s_of(part));
  }
  if (zones_s.size() == 2 && !zones_s.contains(std::nullopt)) {
    std::ranges::stable_sort(order, {}, [](const FootagePart* part) {
      return named_start_s(part) - zone_s_of(*part).value();
    });
  } else {
    order = order_by_seams(order);
  }
  std::vector<FootagePart> ordered;
  ordered.reserve(order.size());
  for (FootagePart* part : order) ordered.push_back(std::move(*part));
  parts = std::move(ordered);
}

}  // namespace floortrace
