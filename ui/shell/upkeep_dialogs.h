#pragma once

#include <QCoreApplication>
#include <functional>

#include "core/pipeline/compact.h"
#include "core/store/check.h"

class QWidget;

namespace floortrace::ui {

// What the window asks and says about checking, rescuing and compacting a project. Each returns at
// once.
class UpkeepDialogs {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::UpkeepDialogs)

 public:
  // `make_copy` is offered for a damaged project. One that is open has the user's work in memory.
  static void show_check(const CheckReport& report, bool is_open, QWidget* parent,
                         const std::function<void()>& make_copy);
  static void show_rescue(const CheckReport& report, QWidget* parent);
  static void confirm_compacting(QWidget* parent, const std::function<void()>& if_confirmed);
  static void confirm_forgetting(QWidget* parent, const std::function<void()>& if_confirmed);
  static void show_compaction(const Compaction& done, QWidget* parent);
};

}  // namespace floortrace::ui
