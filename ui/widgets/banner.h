#pragma once

#include <QWidget>
#include <functional>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace floortrace::ui {

// A line across the page that says what is the matter or what comes next, and offers to do it.
// It never stands in the way as a message box would.
class Banner : public QWidget {
  Q_OBJECT

 public:
  enum class Tone { hint, well, caution, alarm };

  explicit Banner(bool closable = false, QWidget* parent = nullptr);

  void say(Tone tone, const QString& text, const QString& offer = {},
           std::function<void()> on_accept = {});
  // In place of the offer that came with the text.
  void set_offer(const QString& title, std::function<void()> on_accept);
  QString text() const;
  // Between the text and the offer.
  void add_field(QWidget* field);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QColor colour_;
  QLabel* sign_;
  QLabel* label_;
  QPushButton* offer_;
  QBoxLayout* row_;
  std::function<void()> on_accept_;
};

}  // namespace floortrace::ui
