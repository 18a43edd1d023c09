#include "ui/shell/option_words.h"

#include <map>

#include "ui/convert.h"

namespace floortrace::ui {

QString OptionWords::title_of(std::string_view value) {
  const std::map<std::string_view, QString> titles{{"true", tr("On")},
                                                   {"false", tr("Off")},
                                                   {"fast", tr("Fast")},
                                                   {"balanced", tr("Balanced")},
                                                   {"best", tr("Best")},
                                                   {"auto", tr("Automatic")},
                                                   {"ma2021", tr("Ma et al. 2021")},
                                                   {"trajectory-factory", tr("Trajectory Factory")},
                                                   {"state-aware", tr("State-aware")},
                                                   {"trackletnet", tr("TrackletNet")},
                                                   {"transform-space", tr("Transform space")},
                                                   {"ppn", tr("Network")},
                                                   {"ppn-midpoint", tr("Network, by midpoints")},
                                                   {"homography", tr("Homography")},
                                                   {"fit", tr("Planes and lens, with no network")}};
  const auto found = titles.find(value);
  return found == titles.end() ? text_of(value) : found->second;
}

}  // namespace floortrace::ui
