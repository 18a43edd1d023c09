#pragma once

#include <QDialog>
#include <functional>
#include <vector>

#include "core/store/project.h"

namespace floortrace {
struct Options;
struct OptionSpec;
}  // namespace floortrace

namespace floortrace::ui {

// A field for every declared option, on a page for each stage.
class SettingsDialog : public QDialog {
  Q_OBJECT

 public:
  SettingsDialog(const Settings& settings, QWidget* parent);

  Settings settings() const;

 private:
  struct Field {
    std::function<void(Options&)> write;
    std::function<void(const Options&)> read;
  };

  QWidget* make_picker(const OptionSpec& spec);
  void add_number(const OptionSpec& spec, std::function<double()> get,
                  std::function<void(double)> set);

  QWidget* make_field(const OptionSpec& spec);
  void fill(const Options& options);

  std::vector<Field> fields_;
};

}  // namespace floortrace::ui
