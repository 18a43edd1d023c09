#pragma once

#include <QCoreApplication>

#include "core/analysis/measures.h"

namespace floortrace::ui {

// Figures in words, so that the window and the reports give each in the same way. What is not known
// is a dash.
class Figures {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Figures)

 public:
  static QString count(long long value);
  static QString decimal(std::optional<double> value, int decimals);
  // Such as "14 s", "12 min 30 s" or "28 h".
  static QString duration(double seconds);
  static QString per_hour(const Rate& rate);
  // People a metre a minute.
  static QString specific_flow(const LineCount& line);
  static QString density(const ZoneCrowding& zone);
  static QString level_of_service(const ZoneCrowding& zone);
  // Such as "104 (97 to 111)".
  static QString estimate(const Estimate& estimate);
  // The quarter hour or the hour that begins then, as "08:15", with its date if asked.
  static QString moment(double time_s, const Scene& scene, bool has_date);
  // When something happened, as "08:15:00". It is rounded down, as a clock shows it.
  static QString instant(double time_s, const Scene& scene, bool has_date);
  static QString peak_hour(const LineCount& line, const Scene& scene);
};

}  // namespace floortrace::ui
