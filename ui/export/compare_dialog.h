#pragma once

#include <QDialog>

#include "ui/document/document.h"
#include "ui/export/comparison.h"

class QLabel;
class QTreeWidget;

namespace floortrace::ui {

class TimeStrip;

// Shows a comparison while its two spans are chosen. It begins with the two halves of the recorded
// time, and deletes itself.
class CompareDialog : public QDialog {
  Q_OBJECT

 public:
  CompareDialog(Document& document, QWidget* parent);

 private:
  struct Side {
    std::filesystem::path project;  // Empty for the open one.
    Scene scene;
    std::shared_ptr<const Result> result;
    TimeStrip* strip = nullptr;

    Choice choice(const std::string& kind) const;
  };
  class MapView;

  void choose_halves();
  void take_project(const std::filesystem::path& file);
  void refresh();
  void adopt(std::shared_ptr<const Findings> before, std::shared_ptr<const Findings> after);
  void save(const std::filesystem::path& file);

  Document& document_;
  std::array<Side, 2> sides_;
  std::array<QWidget*, 3> maps_{};
  QLabel* after_title_;
  QLabel* status_;
  QTreeWidget* table_;
  std::optional<Comparison> comparison_;
  bool is_behind_ = true;
  Job measuring_;
  Job opening_;
};

}  // namespace floortrace::ui
