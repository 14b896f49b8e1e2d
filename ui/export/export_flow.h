#pragma once

class QWidget;

namespace sheetwise {

class Document;

/// Each runs its own dialogs and shows its own errors. It says so if there is no plan, asks before it uses a stale
/// one, and refuses one that fails the verifier. It returns at once, since the plan is checked in the background.
void askAndExportPlan(Document& document, QWidget* parent);
/// First asks for patterns, a material or an order.
void exportPartOfPlan(Document& document, QWidget* parent);
void exportRouterPrograms(Document& document, QWidget* parent);
void printPlan(Document& document, QWidget* parent);
void previewPrint(Document& document, QWidget* parent);
void printLabels(Document& document, QWidget* parent);
void printChecklists(Document& document, QWidget* parent);

} // namespace sheetwise
