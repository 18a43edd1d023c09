#pragma once

#include <QDialog>

#include "core/formats/exports.h"
#include "ui/document/document.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace floortrace::ui {

// In the background. It tells of its end through the document.
void start_export(Document& document, const ExportRequest& request);

// Asks what to export and where, starts that in the background, and deletes itself.
class ExportDialog : public QDialog {
  Q_OBJECT

 public:
  ExportDialog(Document& document, std::string_view format, QWidget* parent);

  void accept() override;

 private:
  // Fills the fields with what is chosen on the Results page.
  void take_over(const Choice& choice);
  void list_formats(std::string_view chosen);
  void show_fields();
  const ExportFormat& format() const;
  QString extension() const;
  // Throws Error.
  ExportRequest request() const;

  Document& document_;
  QFormLayout* form_;
  QComboBox* formats_;
  QComboBox* camera_;
  QLineEdit* title_;
  QLineEdit* people_;
  QComboBox* kind_;
  QDoubleSpinBox* from_;
  QDoubleSpinBox* to_;
  QDoubleSpinBox* rate_;
  QSpinBox* first_frame_;
  QSpinBox* epsg_;
  QComboBox* follow_;
  QCheckBox* marks_;
  QCheckBox* blur_;
  QLabel* problem_;
  QPushButton* go_ = nullptr;
};

}  // namespace floortrace::ui
