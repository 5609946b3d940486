// What nearly every element uses. Naming it in each entry keeps it in one chunk; whatever no element uses is still dropped.
import 'lit';
import 'lit/decorators.js';
