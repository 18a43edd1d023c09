#include <QApplication>
#include <QTemporaryDir>
#include <clocale>
#include <cstdio>
#include <map>
#include <memory>

#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

std::map<std::string, QObject* (*)()>& suites() {
  static std::map<std::string, QObject* (*)()> registered;
  return registered;
}

}  // namespace

bool register_suite(const char* name, QObject* (*make)()) {
  return suites().emplace(name, make).second;
}

}  // namespace floortrace::testing

int main(int argc, char** argv) {
  const auto& suites = floortrace::testing::suites();
  const auto suite = argc > 1 ? suites.find(argv[1]) : suites.end();
  if (suite == suites.end()) {
    std::fputs("Usage: floortrace_tests SUITE [Qt Test arguments]\nSuites:", stderr);
    for (const auto& entry : suites) std::fprintf(stderr, " %s", entry.first.c_str());
    std::fputs("\n", stderr);
    return 2;
  }
  // The user's own settings and documents are neither read nor written.
  const QTemporaryDir home;
  for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
    qputenv(variable, home.path().toLocal8Bit());
  qputenv("QT_QPA_PLATFORM",
          qEnvironmentVariable("FLOORTRACE_TEST_PLATFORM", "offscreen").toLocal8Bit());
  qputenv("QTEST_DISABLE_STACK_DUMP", "1");
  // The offscreen platform warns at every layout that it has no window manager.
  qputenv("QT_LOGGING_RULES", "default.warning=false");
  int no_arguments = 1;
  const QApplication application(no_arguments, argv);
  std::setlocale(LC_NUMERIC, "C");
  QLocale::setDefault(QLocale::English);
  QApplication::setOrganizationName("Floortrace");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  const std::unique_ptr<QObject> tests(suite->second());
  return QTest::qExec(tests.get(), argc - 1, argv + 1);
}
