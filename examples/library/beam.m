% Glint from MATLAB or Octave, which must run on Java 17 or later. Leave this file in the package, or set the jar's path.
javaaddpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'lib', 'glint.jar'));
glint = javaObject('glint.library.Glint');

design = sprintf(['frequency: 28 GHz\n' ...
    'surface: {columns: 16, rows: 16, period: 5 mm}\n' ...
    'element: {type: patch, material: RO4003C, thickness: 0.813 mm}\n' ...
    'engine: moments\n' ...
    'mask: {regions: [{azimuth: [20, 50], level: %g, ripple: 3}, {azimuth: [-90, 0], max: -14}]}\n'], -8);
panel = glint.design(design);
disp(char(panel.verdict()));

azimuth = 20:10:50;
fprintf('beam: %s\n', mat2str(panel.pattern(azimuth, zeros(size(azimuth)), 28, '')', 4));
sides = panel.elements('dimension_mm');
fprintf('first side: %.3f mm\n', sides(1, 1));

panel.export(fullfile(pwd, 'beam-result'));
glint.close();
