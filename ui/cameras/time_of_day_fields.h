#pragma once

#include <QWidget>

#include "core/scene/time_of_day.h"

class QLineEdit;

namespace floortrace::ui {

class Document;

// The time of day at one moment, to be typed over, and its zone. Both are the whole project's.
class TimeOfDayFields : public QWidget {
  Q_OBJECT

 public:
  explicit TimeOfDayFields(Document& document, QWidget* parent = nullptr);

  // On the scene clock.
  void show_moment(double time_s);

 private:
  // Whatever `read` makes of the field's text, once it has been changed. It may throw Error.
  void on_typed(QLineEdit* field, const std::function<void(StatedTime&, const std::string&)>& read);

  Document& document_;
  QLineEdit* time_;
  QLineEdit* zone_;
  double time_s_ = 0;
};

}  // namespace floortrace::ui
