#pragma once

#include <QCoreApplication>

#include <memory>

namespace sheetwise {

/// The program's Qt application, which needs no display. There is one, in main().
class Application {
public:
    Application(int& argc, char** argv);
    ~Application();
    Q_DISABLE_COPY_MOVE(Application)

    /// Call before drawing text. It takes a moment, so runs that draw nothing go without.
    static void loadFonts();

private:
    template <typename QtApplication>
    void start();

    static inline Application* current = nullptr;
    int& argc_;
    char** argv_;
    std::unique_ptr<QCoreApplication> application_;
};

} // namespace sheetwise
