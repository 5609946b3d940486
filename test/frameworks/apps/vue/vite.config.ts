import vue from '@vitejs/plugin-vue';
import manifest from '@org/widgets/custom-elements.json' with { type: 'json' };

const tags = manifest.modules.map((module) => module.declarations[0].tagName);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tags.includes(tag) } } })],
};
