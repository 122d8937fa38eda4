package org.rheoline.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a JavaFX program can do: it opens a window and quits at its first frame. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            Scene scene = new Scene(new StackPane(), 1600, 900);
            scene.addPostLayoutPulseListener(() -> Platform.runLater(stage::hide));
            stage.setOnHidden(event -> Platform.runLater(() -> System.exit(0)));
            Platform.setImplicitExit(false);
            stage.setScene(scene);
            stage.show();
        });
    }
}
