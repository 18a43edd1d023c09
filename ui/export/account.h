#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/analysis/measures.h"
#include "core/review/revision.h"

namespace floortrace::ui {

// How a result came about, for somebody who is to check it. Each is a table with a header.
class Account {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Account)

 public:
  // The version, the method, the models and the options; the corrections and the open questions.
  static QList<QStringList> of_run(const Revision& revision, const Scene& scene,
                                   const Measures& measures, const Monitor& monitor);
  // Each camera's pairs, and how well they agree.
  static QList<QStringList> of_cameras(const Scene& scene, const Monitor& monitor);
};

}  // namespace floortrace::ui
