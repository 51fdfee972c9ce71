package glint.export.gerber;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import glint.api.layout.StackUp;
import glint.text.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The Gerber job file: a board's size, stack-up, rules and files, as JSON. */
final class JobFile {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final JsonGenerator json;
    private final Order order;

    private JobFile(JsonGenerator json, Order order) {
        this.json = json;
        this.order = order;
    }

    static String of(Project project, Order order, Map<String, Image> images) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
            JobFile job = new JobFile(json, order);
            json.writeStartObject();
            job.header();
            job.general(project);
            job.rules();
            job.files(images);
            job.stackUp();
            json.writeEndObject();
        }
        return text + "\n";
    }

    private void header() throws IOException {
        json.writeObjectFieldStart("Header");
        json.writeObjectFieldStart("GenerationSoftware");
        json.writeStringField("Vendor", Project.VENDOR);
        json.writeStringField("Application", Project.VENDOR);
        json.writeStringField("Version", Project.VERSION);
        json.writeEndObject();
        json.writeEndObject();
    }

    private void general(Project project) throws IOException {
        json.writeObjectFieldStart("GeneralSpecs");
        json.writeObjectFieldStart("ProjectId");
        json.writeStringField("Name", project.title());
        json.writeStringField("GUID", project.guid());
        json.writeStringField("Revision", Project.REVISION);
        json.writeEndObject();
        json.writeObjectFieldStart("Size");
        number("X", order.width());
        number("Y", order.height());
        json.writeEndObject();
        json.writeNumberField("LayerNumber", order.board().copper().size());
        if (order.isComplete()) {
            number("BoardThickness", order.thickness());
        }
        json.writeStringField(
                "Notes", "Solder mask under the legend only. No nickel or solder finish. See " + Notes.FILE + ".");
        json.writeEndObject();
    }

    private void rules() throws IOException {
        json.writeArrayFieldStart("DesignRules");
        for (String layers : order.board().copper().size() > 2 ? List.of("Outer", "Inner") : List.of("Outer")) {
            json.writeStartObject();
            json.writeStringField("Layers", layers);
            for (String space : List.of(
                    "PadToPad", "PadToTrack", "PadToRegion", "TrackToTrack", "TrackToRegion", "RegionToRegion")) {
                number(space, Order.millimetres(order.etching().gap()));
            }
            number("MinLineWidth", Order.millimetres(order.etching().track()));
            number("MinClearanceToProfile", Order.millimetres(order.etching().edge()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void files(Map<String, Image> images) throws IOException {
        json.writeArrayFieldStart("FilesAttributes");
        for (Map.Entry<String, Image> file : images.entrySet()) {
            Image image = file.getValue();
            json.writeStartObject();
            json.writeStringField("Path", file.getKey());
            json.writeStringField("FileFunction", image.function());
            json.writeStringField("FilePolarity", image.polarity());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void stackUp() throws IOException {
        json.writeArrayFieldStart("MaterialStackup");
        if (!order.board().legend().isEmpty()) {
            json.writeStartObject();
            json.writeStringField("Type", "Legend");
            json.writeStringField("Name", "legend");
            json.writeEndObject();
        }
        for (StackUp.Layer layer : order.board().stackUp().layers()) {
            json.writeStartObject();
            if (layer instanceof StackUp.Dielectric) {
                json.writeStringField("Type", "Dielectric");
                json.writeStringField("Name", "laminate");
            }
            if (layer instanceof StackUp.Dielectric sheet && sheet.isKnown()) {
                json.writeStringField("Material", sheet.material());
                number("Thickness", Order.millimetres(sheet.thickness()));
                number("DielectricConstant", Numbers.brief(sheet.permittivity(), 4));
                number("LossTangent", Numbers.brief(sheet.lossTangent(), 6));
            } else if (layer instanceof StackUp.Copper copper) {
                json.writeStringField("Type", "Copper");
                json.writeStringField("Name", copper.name());
                number("Thickness", Order.millimetres(order.etching().thickness()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void number(String key, String digits) throws IOException {
        json.writeNumberField(key, new BigDecimal(digits));
    }
}
